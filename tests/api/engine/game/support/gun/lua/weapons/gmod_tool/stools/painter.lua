-- The test runner loads every file here by itself too, with no tool to fill in.
local tool = rawget(_G, "TOOL")
if tool then tool.ClientConVar.colour = "teal" end
