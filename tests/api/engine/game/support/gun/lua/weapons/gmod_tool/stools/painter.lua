-- The test runner loads every file here by itself too, with no tool to fill in.
if TOOL then TOOL.ClientConVar.colour = "teal" end
