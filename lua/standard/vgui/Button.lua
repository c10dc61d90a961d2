-- The old name of DButton, which the game keeps working.

require("standard.vgui.DButton")

---@api panel Button client approximate The same as `DButton`.
return vgui.Register("Button", {}, "DButton")
