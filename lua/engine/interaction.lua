-- The entries that only a window uses. src/script/interaction.rs has their other side.

local buttons = require("engine.buttons")
local enums = require("engine.enums")
local errors = require("runtime.errors")
local evaluation = require("engine.evaluation")
local keyboard = require("engine.panels.keyboard")
local pointer = require("engine.panels.pointer")
local realm = require("engine.realm")
local realms = require("runtime.realms")
local server = require("engine.server")
local tree = require("engine.panels.tree")

local states, desktop = tree.states, tree.desktop

local interaction = { isTyping = keyboard.isTyping, typeText = keyboard.typeText, cursorShape = pointer.shape }

---@param name string A `KEY_` constant's.
function interaction.repeatKey(name)
	if enums[name] ~= nil then keyboard.typeKey(enums[name]) end
end

---@param text string
---@return string
function interaction.exchangeClipboard(text)
	local old = desktop.clipboard
	desktop.clipboard = text
	return old
end

---@return Panel?
local function frontMenu()
	local popups = tree.popups()
	for index = #popups, 1, -1 do
		if states[popups[index]].takesMouse or states[popups[index]].takesKeyboard then return popups[index] end
	end
end

---@type Panel?
local lastAsked

---A menu is asked to close itself, so that it can tidy up or fade. One that is still there the next time is hidden.
---@param menu Panel
local function close(menu)
	local ask = menu.m_bIsMenuComponent and realm.globals.CloseDermaMenus or menu.Close
	if type(ask) == "function" and menu ~= lastAsked then
		errors.protect(ask, menu)
	else
		errors.protect(menu.SetVisible, menu, false)
	end
	lastAsked = tree.isShown(menu) and menu or nil
end

---Frisket has no pause menu to cover an addon's, so Escape closes the front one where the addon does not.
---Returns whether there was one, or a free cursor.
---@return boolean
function interaction.escape()
	local menu, hadCursor = frontMenu(), pointer.isVisible()
	if not (menu or hadCursor) then return false end
	buttons.set(enums.KEY_ESCAPE, true)
	buttons.set(enums.KEY_ESCAPE, false)
	if menu and frontMenu() == menu then close(menu) end
	if not frontMenu() then pointer.cursor.isClickerOn = false end
	return true
end

---@param code string
---@param name string
---@param isServer boolean
function interaction.evaluate(code, name, isServer)
	realms.twin(isServer and server.start() or realm, evaluation).run(code, name)
end

return interaction
