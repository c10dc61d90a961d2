-- The methods of `HTML`. There is no browser, so a label stands in for its page.

local check = require("runtime.arguments").check
local html = require("engine.panels.html")
local stateOf = require("engine.panels.tree").stateOf

---@class (partial) Panel
local Panel = {}

---@api client approximate There is no browser: the panel shows the address.
---@param address string
function Panel:OpenURL(address) html.show(stateOf(self), (check(address, "string", 1, "OpenURL"))) end

---@api client approximate There is no browser: the panel shows the page's title.
---@param source string
function Panel:SetHTML(source) html.show(stateOf(self), html.describe(check(source, "string", 1, "SetHTML"))) end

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
---@param _ string
function Panel:RunJavascript(_) end

---@api client approximate There is no browser.
function Panel:Exec() end

---@api client approximate There is no browser.
function Panel:SetOpenLinksExternally() end

---@api client approximate There is no browser.
function Panel:SetURL() end

---@api client approximate There is no browser.
function Panel:StopLoading() end

---@api client approximate There is no browser.
function Panel:UpdateHTMLTexture() end

return Panel
