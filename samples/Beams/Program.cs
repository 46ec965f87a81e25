using SchemaGen.Schemas.Beams;

var model = Beams.Create();
model.Add(new Beam { Name = "B1", Span = 9, Depth = 0.3, Grade = "S355" });
model.Add(new Beam { Name = "B2", Span = 6, Depth = 0.3, Grade = "S460" });
foreach (var finding in model.Validate(TenderView.Instance).Findings)
    Console.WriteLine(finding);
