-- Typing into a text entry, from `--exec` or a test.

local characters = require("engine.panels.characters")
local check = require("runtime.arguments").check
local enums = require("engine.enums")
local keyboard = require("engine.panels.keyboard")

---@class (partial) FrisketLibrary
local frisket = {}

---@type table<string, integer?>
local KEYS = {
	["\n"] = enums.KEY_ENTER,
	["\t"] = enums.KEY_TAB,
	["\b"] = enums.KEY_BACKSPACE,
	[" "] = enums.KEY_SPACE,
}

local NO_ENTRY = "no text entry has the focus to type %q into: click one, or call its RequestFocus. "
	.. "As in the game, it must be in an EditablePanel, such as a DFrame, that has had MakePopup"

---Types into the text entry that has the focus. `\n` is Enter, `\t` is Tab and `\b` is Backspace.
---@api client exact
---@param text string
function frisket.Type(text)
	for character in string.gmatch(check(text, "string", 1, "Type"), characters.PATTERN) do
		keyboard.announceFocus()
		if not keyboard.isTyping() then error(string.format(NO_ENTRY, character), 2) end
		---@type integer?
		local key = KEYS[character] or enums["KEY_" .. string.upper(character)]
		if key ~= nil then keyboard.sendKey(key, true) end
		if character ~= "\n" then keyboard.typeText(character) end
		if key ~= nil then keyboard.sendKey(key, false) end
	end
end

return frisket
