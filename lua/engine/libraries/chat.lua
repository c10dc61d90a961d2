-- `chat`.

local chatBox = require("engine.chat_box")
local chatEntry = require("engine.chat_entry")

---@class (partial) ChatLibrary
local chat = {}

---@api client approximate The lines are drawn plainly, where the game's box roughly is.
chat.AddText = chatBox.add

---@api client approximate Where the game's box would roughly be.
---@return number
---@return number
function chat.GetChatBoxPos()
	local x, y = chatBox.bounds()
	return x, y
end

---@api client approximate Roughly the game's size.
---@return number
---@return number
function chat.GetChatBoxSize()
	local _, _, width, height = chatBox.bounds()
	return width, height
end

---@api client unverified
---@param mode integer
function chat.Open(mode) chatEntry.open(mode ~= 1) end

---@api client unverified
function chat.Close() chatEntry.close() end

---@api client inert
function chat.PlaySound() end

return chat
