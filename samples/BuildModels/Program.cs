using BuildModels;

// Builds the sample models through the generated API:  dotnet run --project samples/BuildModels -- samples
var folder = args.Length > 0 ? args[0] : ".";
foreach (var model in new[] { TiedArch.Build(), BalconySlab.Build() })
{
    var path = Path.Combine(folder, model.Header.Name);
    model.Save(path);
    Console.WriteLine($"{path}: {model.Instances.Count} instances");
}
