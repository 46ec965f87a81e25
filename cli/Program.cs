using SchemaGen.Cli;
using SchemaGen.Cli.Hosting;

return Tool.Run(args, ToolContext.OfProcess());
