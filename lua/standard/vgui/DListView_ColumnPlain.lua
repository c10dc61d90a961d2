-- A column that does not sort.

local derma = require("standard.libraries.derma")
require("standard.vgui.DListView_Column")

---@class DListView_ColumnPlain: DListView_Column
local DListView_ColumnPlain = {}

---@api client unverified
function DListView_ColumnPlain:DoClick() end

---@api panel DListView_ColumnPlain client unverified
return derma.DefineControl("DListView_ColumnPlain", "A column that does", DListView_ColumnPlain, "DListView_Column")
