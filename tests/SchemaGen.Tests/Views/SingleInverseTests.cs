namespace SchemaGen.Tests.Views;

public class SingleInverseTests
{
    private const string View = """
        <mvdXML>
          <Templates>
            <ConceptTemplate uuid="t" name="Tags" applicableEntity="Box" applicableSchema="Test">
              <Rules>
                <AttributeRule AttributeName="TaggedBy"><EntityRules>
                  <EntityRule EntityName="Tag"><AttributeRules><AttributeRule AttributeName="Text" RuleID="Text"/></AttributeRules></EntityRule>
                </EntityRules></AttributeRule>
              </Rules>
            </ConceptTemplate>
          </Templates>
          <Views><ModelView uuid="v" name="Boxes" applicableSchema="Test"><Roots>
            <ConceptRoot uuid="r" name="Box" applicableRootEntity="Box"><Concepts>
              <Concept uuid="c" name="Fragile"><Template ref="t"/><TemplateRules><TemplateRule Parameters="Text[Value]='fragile'"/></TemplateRules></Concept>
            </Concepts></ConceptRoot>
          </Roots></ModelView></Views>
        </mvdXML>
        """;

    [Fact]
    public void An_inverse_for_one_instance_that_several_fill_gives_a_row_for_each()
    {
        var schema = TestFile.Express("""
            ENTITY Box; INVERSE TaggedBy : Tag FOR Tagged; END_ENTITY;
            ENTITY Tag; Tagged : Box; Text : STRING; END_ENTITY;
            """);

        var report = Compiled.From(schema, new TestFile("boxes.mvdxml", View)).Validate("""
            #1=BOX(); #2=TAG(#1,'heavy'); #3=TAG(#1,'fragile');
            #4=BOX(); #5=TAG(#4,'fragile');
            #6=BOX(); #7=TAG(#6,'heavy'); #8=TAG(#6,'light');
            """);

        Assert.Equal([1, 4], report.Concepts.Single().Met);
        Assert.Equal([6], report.Concepts.Single().Unmet);
    }
}
