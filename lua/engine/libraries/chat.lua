-- `chat`. There is no chat box.

local native = require("runtime.native")

---@class (partial) ChatLibrary
local chat = {}

---@api client approximate Prints to the console.
---@param ... any
function chat.AddText(...)
	require("engine.globals.console").MsgC(...)
	native.write("\n")
end

---@api client approximate Where the game's box would roughly be.
---@return number
---@return number
function chat.GetChatBoxPos() return 22, native.ScrH() * 0.55 end

---@api client approximate Roughly the game's size.
---@return number
---@return number
function chat.GetChatBoxSize() return native.ScrW() * 0.375, native.ScrH() * 0.25 end

---@api client approximate There is no chat box.
function chat.Open() end

---@api client approximate There is no chat box.
function chat.Close() end

---@api client inert
function chat.PlaySound() end

return chat
