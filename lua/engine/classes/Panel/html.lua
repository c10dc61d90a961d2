-- The methods of `HTML`. There is no browser, so its page stays empty.

local native = require("runtime.native")
local stateOf = require("engine.panels.tree").stateOf

---@class (partial) Panel
local Panel = {}

---@param panel Panel
local function showPage(panel)
	stateOf(panel)
	native.report("an HTML panel was given a page, but Frisket has no browser; it stays empty", "standIn")
end

---@api client approximate There is no browser.
function Panel:OpenURL() showPage(self) end

---@api client approximate There is no browser.
function Panel:SetHTML() showPage(self) end

---@api client approximate There is no browser.
---@return boolean
function Panel:IsLoading() return false end

---@api client approximate There is no browser.
function Panel:GetHTMLMaterial() end

---@api client approximate There is no browser.
function Panel:GoBack() end

---@api client approximate There is no browser.
function Panel:GoForward() end

---@api client approximate There is no browser.
function Panel:GoToHistoryOffset() end

---@api client approximate There is no browser.
function Panel:NewObject() end

---@api client approximate There is no browser.
function Panel:NewObjectCallback() end

---@api client approximate There is no browser.
function Panel:Refresh() end

---@api client approximate There is no browser.
function Panel:RunJavascript() end

---@api client approximate There is no browser.
function Panel:SetURL() end

---@api client approximate There is no browser.
function Panel:StopLoading() end

---@api client approximate There is no browser.
function Panel:UpdateHTMLTexture() end

return Panel
