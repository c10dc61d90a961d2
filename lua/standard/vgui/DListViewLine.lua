-- The other name of DListView_Line.

local derma = require("standard.libraries.derma")
require("standard.vgui.DListView_Line")

---@class DListViewLine: DListView_Line
local DListViewLine = {}

---@api panel DListViewLine client unverified
return derma.DefineControl("DListViewLine", "The other name of DListView_Line", DListViewLine, "DListView_Line")
