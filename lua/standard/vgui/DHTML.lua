-- A web page. There is no browser, so no script in it runs and none of its events is fired.

local derma = require("standard.libraries.derma")

---@class DHTML: Panel
---@field Callbacks table<string, function?> By `library.name`.
local DHTML = {}

---@api client unverified
function DHTML:Init()
	self.Callbacks, self.m_bAllowLua, self.m_bScrollbars = {}, false, true
end

---@api client exact
---@return boolean
function DHTML:GetAllowLua() return self.m_bAllowLua end

---@api client exact
---@param isAllowed? boolean
function DHTML:SetAllowLua(isAllowed) self.m_bAllowLua = tobool(isAllowed) end

---@api client exact
---@return boolean
function DHTML:GetScrollbars() return self.m_bScrollbars end

---@api client unverified
---@param areShown boolean
function DHTML:SetScrollbars(areShown) self.m_bScrollbars = tobool(areShown) end

---@api client approximate There is no browser.
---@param code string
function DHTML:QueueJavascript(code) self:RunJavascript(code) end
---@api client approximate There is no browser.
DHTML.Call = DHTML.QueueJavascript

---@api client approximate There is no browser, so only `OnCallback` calls the function.
---@param library string
---@param name string
---@param callback function
function DHTML:AddFunction(library, name, callback) self.Callbacks[library .. "." .. name] = callback end

---What a page's call of a function comes to. A test can play the page's part with it.
---@api client exact
---@param library string
---@param name string
---@param arguments any[]
---@return any ...
function DHTML:OnCallback(library, name, arguments)
	local callback = self.Callbacks[library .. "." .. name]
	if callback then return callback(unpack(arguments)) end
end

---@api client approximate Prints the message alone, without its place or its severity.
---@param message any
function DHTML:ConsoleMessage(message)
	local code = string.match(tostring(message), "^RUNLUA:(.*)")
	if code and self:GetAllowLua() then return RunString(code) end
	MsgN("[HTML] ", message)
end

---@api client unverified
function DHTML:Think() end

---@api client unverified
function DHTML:Paint() end

---@api client approximate There is no browser, so it is never called.
function DHTML:OnBeginLoadingDocument() end

---@api client approximate There is no browser, so it is never called.
function DHTML:OnFinishLoadingDocument() end

---@api client approximate There is no browser, so it is never called.
function DHTML:OnDocumentReady() end

---@api client approximate There is no browser, so it is never called.
function DHTML:OnChangeTitle() end

---@api client approximate There is no browser, so it is never called.
function DHTML:OnChangeTargetURL() end

---@api client approximate There is no browser, so it is never called.
function DHTML:OnChildViewCreated() end

---@api panel DHTML client approximate There is no browser: it shows a label in place of its page, with a warning.
return derma.DefineControl("DHTML", "A web page", DHTML, "HTML")
