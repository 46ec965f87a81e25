// Opens a model, which only indexes it.
const { readFileSync } = require("node:fs");
const { IfcAPI } = require("web-ifc");

const api = new IfcAPI();
api.Init().then(() => {
  process.exitCode = api.OpenModel(readFileSync(process.argv[2])) < 0 ? 2 : 0;
});
