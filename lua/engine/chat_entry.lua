-- The line under the chat in which the player types a message.

local chatBox = require("engine.chat_box")
local checkpoint = require("runtime.checkpoint")
local commands = require("engine.commands")
local enums = require("engine.enums")
local events = require("engine.events")
local native = require("runtime.native")
local tree = require("engine.panels.tree")
local vgui = require("engine.libraries.vgui")
local world = require("engine.world.entities")

local surface = native.surface

local chatEntry = {}

local FONT, HEIGHT, MARGIN = "ChatFont", 24, 10

---@type { window: Panel? }
local shown = checkpoint.track({}, 1)

function chatEntry.close()
	if shown.window then tree.remove(shown.window) end
	shown.window, world.player.isTyping, chatBox.state.isOpen = nil, nil, false
	---@api hook GM:FinishChat client exact
	events.fire("FinishChat")
	---@api hook GM:ChatTextChanged client exact
	events.fire("ChatTextChanged", "")
end

---@param window Panel
---@param command string
---@return Panel
local function addEntry(window, command)
	local entry = vgui.Create("TextEntry", window, "ChatInput")
	entry:Dock(enums.FILL)
	entry:SetFontInternal(FONT)
	entry:SetAllowNonAsciiCharacters(true)
	entry.OnTextChanged = function() events.fire("ChatTextChanged", entry:GetText()) end
	entry.OnKeyCodeTyped = function(_, key)
		if key ~= enums.KEY_ENTER and key ~= enums.KEY_ESCAPE then return nil end
		local text = entry:GetText()
		chatEntry.close()
		if key == enums.KEY_ENTER and text ~= "" then commands.submit(command, { text }) end
		return true
	end
	return entry
end

---@param prompt string
---@return Panel
local function makeWindow(prompt)
	local window, left, top, width, height = vgui.Create("EditablePanel", nil, "HudChat"), chatBox.bounds()
	surface.SetFont(FONT)
	window:SetPos(left + MARGIN, top + height - HEIGHT - MARGIN / 2)
	window:SetSize(width - 2 * MARGIN, HEIGHT)
	window:DockPadding(surface.GetTextSize(prompt) + MARGIN, 0, 0, 0)
	window.Paint = function()
		surface.SetFont(FONT)
		surface.SetTextColor(255, 255, 255, 255)
		surface.SetTextPos(0, (HEIGHT - select(2, surface.GetTextSize(prompt))) / 2)
		surface.DrawText(prompt)
	end
	return window
end

---@param isTeam boolean
function chatEntry.open(isTeam)
	if shown.window and shown.window:IsValid() then return end
	world.player.isTyping = true
	---@api hook GM:StartChat client exact
	if events.fire("StartChat", isTeam) == true then return end
	local window = makeWindow(isTeam and "Say (TEAM):" or "Say:")
	local entry = addEntry(window, isTeam and "say_team" or "say")
	shown.window, chatBox.state.isOpen = window, true
	window:MakePopup()
	entry:RequestFocus()
end

return chatEntry
