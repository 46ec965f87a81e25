namespace SchemaGen.Tests.Express;

public class InheritanceTests
{
    private static readonly Compiled Schema = Compiled.Express("""
        TYPE priced_select = SELECT (priced); END_TYPE;
        ENTITY item SUPERTYPE OF (ONEOF (steel, timber) ANDOR priced ANDOR (left AND right)); name : STRING; WHERE named : name <> ''; END_ENTITY;
        ENTITY steel SUBTYPE OF (item); grade : INTEGER; END_ENTITY;
        ENTITY timber SUBTYPE OF (item); END_ENTITY;
        ENTITY priced SUBTYPE OF (item); price : REAL; INVERSE offers : SET OF offer FOR subject; WHERE not_free : price > 0; END_ENTITY;
        ENTITY left SUBTYPE OF (item); END_ENTITY;
        ENTITY right SUBTYPE OF (item); END_ENTITY;
        ENTITY stock SUBTYPE OF (steel, priced); amount : INTEGER; DERIVE worth : REAL := amount * price; END_ENTITY;
        ENTITY offer; subject : priced; other : OPTIONAL priced_select; WHERE of_steel : subject\steel.grade > 200; END_ENTITY;

        ENTITY holder; held : OPTIONAL item; size : NUMBER; END_ENTITY;
        ENTITY steel_holder SUBTYPE OF (holder); SELF\holder.held : steel; SELF\holder.size RENAMED pieces : INTEGER; WHERE graded : held.grade > pieces; END_ENTITY;
        ENTITY fixed_holder SUBTYPE OF (holder); DERIVE SELF\holder.size : NUMBER := 5; END_ENTITY;
        ENTITY shelf; top : holder; WHERE small : top.size < 3; END_ENTITY;

        ENTITY person; END_ENTITY;
        ENTITY adult SUBTYPE OF (person); END_ENTITY;
        ENTITY child SUBTYPE OF (person); END_ENTITY;
        ENTITY guest SUBTYPE OF (person); END_ENTITY;
        SUBTYPE_CONSTRAINT ages FOR person; ABSTRACT SUPERTYPE; TOTAL_OVER (adult, child); ONEOF (adult, child); END_SUBTYPE_CONSTRAINT;
        """);

    [Theory]
    [InlineData("#1=STOCK('a',355,2.,3); #2=OFFER(#1,#1);", "")]
    [InlineData("#1=STOCK('',100,0.,3); #2=OFFER(#1,$);", "#1 item.named, #1 priced.not_free, #2 offer.of_steel")]
    [InlineData("#1=(ITEM('a') PRICED(0.) STEEL(100)); #2=OFFER(#1,#1);", "#1 priced.not_free, #2 offer.of_steel")]
    [InlineData("#1=(ITEM('a') STEEL(1) TIMBER());", "#1 IllegalCombination")]
    [InlineData("#1=LEFT('a'); #2=(ITEM('a') LEFT() RIGHT());", "#1 IllegalCombination")]
    [InlineData("#1=(ADULT() ITEM('a') PERSON());", "#1 IllegalCombination")]
    [InlineData("#1=PERSON(); #2=GUEST(); #3=(ADULT() GUEST() PERSON()); #4=(ADULT() CHILD() PERSON());", "#1 AbstractEntity, #2 IllegalCombination, #4 IllegalCombination")]
    [InlineData("#1=STEEL('a',9); #2=STEEL_HOLDER(#1,2); #3=STEEL_HOLDER(#1,10);", "#3 steel_holder.graded")]
    [InlineData("#1=TIMBER('a'); #2=STEEL_HOLDER(#1,2.5); #3=STEEL_HOLDER($,1);", "#2 steel_holder.held, #2 steel_holder.pieces, #3 steel_holder.held")]
    [InlineData("#1=FIXED_HOLDER($,*); #2=SHELF(#1); #3=FIXED_HOLDER($,$); #4=FIXED_HOLDER($,1);", "#2 shelf.small, #3 fixed_holder.size, #4 fixed_holder.size")]
    public void Inherited_redeclared_and_combined_constraints_are_checked(string records, string errors) => Assert.Equal(errors, string.Join(", ", Schema.Validate(records).Errors()));

    [Fact]
    public void A_diamond_inherits_each_attribute_once_in_Part_21_order() =>
        Assert.Equal(["name", "grade", "price", "amount"], Schema.Schema.FindEntity("stock")!.Attributes.Select(attribute => attribute.Name));

    [Fact]
    public void An_entity_with_two_supertypes_is_one_instance_through_either() => Assert.Equal("b|6|True|1|1|True|0", Schema.Run("""
        var stock = new Stock { Name = "a", Grade = 355, Price = 1, Amount = 3 };
        var own = Test.Create();
        var offer = own.Add(new Offer { Subject = stock, Other = stock });
        offer.Subject.Price = 2;
        offer.Subject.Name = "b";
        return $"{stock.Name}|{stock.Worth}|{offer.Subject == stock}|{stock.Offers.Count}|{own.All<Priced>().Count}|{offer.Subject.As<Steel>()!.Grade == 355}|{own.Validate().Findings.Count}";
        """));

    [Fact]
    public void A_complex_instance_is_read_as_each_of_its_parts_and_written_back() => Assert.Equal("355|2|True|#1=(ITEM('b')PRICED(2.)STEEL(355));", Schema.Run(
        """
        var (steel, priced) = (model[1].As<Steel>()!, model.All<Priced>()[0]);
        steel.Name = "b";
        var saved = new MemoryStream();
        model.Save(saved);
        return $"{steel.Grade}|{priced.Price}|{priced.Name == "b"}|{System.Text.Encoding.UTF8.GetString(saved.ToArray()).Split('\n').Single(line => line.StartsWith('#')).Replace(" ", "").Trim()}";
        """,
        Schema.Load("#1=(ITEM('a') PRICED(2.) STEEL(355));")));

    [Fact]
    public void A_generic_attribute_is_read_checked_and_written_in_the_type_that_a_subtype_gives_it()
    {
        var schema = Compiled.From(new TestFile("test.exp", """
            SCHEMA Test;
            TYPE count = INTEGER; WHERE positive : SELF > 0; END_TYPE;
            TYPE amount = SELECT (count); END_TYPE;
            ENTITY box ABSTRACT; one : GENERIC; many : AGGREGATE OF GENERIC; END_ENTITY;
            ENTITY counts SUBTYPE OF (box); SELF\box.one : REAL; SELF\box.many : LIST [1:2] OF count; WHERE large : one > many[1]; END_ENTITY;
            ENTITY amounts SUBTYPE OF (box); SELF\box.one : STRING; SELF\box.many : SET OF amount; END_ENTITY;
            END_SCHEMA;
            """));
        const string Valid = "#1=COUNTS(2.5,(1,2));\n#2=AMOUNTS('a',(COUNT(1)));\n";
        using var saved = new MemoryStream();
        schema.Load(Valid).Save(saved);

        Assert.Empty(schema.Validate(Valid).Findings);
        Assert.Contains(Valid, System.Text.Encoding.UTF8.GetString(saved.ToArray()));
        Assert.Equal(
            ["#1 counts.large", "#2 count.positive", "#3 counts.many", "#4 counts.one"],
            schema.Validate("#1=COUNTS(0.5,(1));\n#2=COUNTS(1.,(0));\n#3=COUNTS(9.,(1,2,3));\n#4=COUNTS('a',(1));").Errors());
    }

    [Fact]
    public void Renamed_and_derived_attributes_have_properties() => Assert.Equal("4|4|5", Schema.Run("""
        var holder = new SteelHolder { Pieces = 4 };
        return $"{holder.Pieces}|{holder.Size}|{new FixedHolder().Size}";
        """));
}
