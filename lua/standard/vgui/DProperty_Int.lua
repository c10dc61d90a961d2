-- A row's whole number.

local derma = require("standard.libraries.derma")
require("standard.vgui.DProperty_Float")

---@class DProperty_Int: DProperty_Float
local DProperty_Int = {}

---@api client unverified
---@return integer
function DProperty_Int:GetDecimals() return 0 end

---@api panel DProperty_Int client unverified
return derma.DefineControl("DProperty_Int", "A row's whole number", DProperty_Int, "DProperty_Float")
