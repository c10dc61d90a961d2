-- The chat's last lines, at the left of the HUD, and the one line in its centre.

local checkpoint = require("runtime.checkpoint")
local console = require("engine.world.console")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local native = require("runtime.native")
local numbers = require("engine.numbers")

local surface = native.surface

local chatBox = {}

---@alias ChatPiece { text: string, color: RGBA }
---@alias ChatLine { pieces: ChatPiece[], time: number }

local FONT, CENTER_FONT = "ChatFont", "TargetID"
local KEPT_LINES, MARGIN, FADE_SECONDS, CENTER_SECONDS = 16, 10, 2.5, 5
local DEFAULT_COLOR, PLAYER_COLOR = { r = 151, g = 211, b = 255 }, { r = 255, g = 255, b = 100 }

---@type { lines: ChatLine[], center: { text: string, time: number }?, isOpen: boolean }
chatBox.state = checkpoint.track({ lines = {}, isOpen = false }, 2)
local state = chatBox.state

---@return number x
---@return number y
---@return number width
---@return number height
function chatBox.bounds()
	local width, height = native.ScrW(), native.ScrH()
	return 22, height * 0.55, width * 0.375, height * 0.25
end

---The engine asks the gamemode for the colour of a player's name.
---@param player Entity
---@return RGBA
local function colorOf(player)
	---@api hook GM:GetTeamColor client exact
	local color = events.fire("GetTeamColor", player)
	return type(color) == "table" and color or PLAYER_COLOR
end

---@param color RGBA
---@return RGBA
local function copyOf(color)
	return { r = tonumber(color.r) or 0, g = tonumber(color.g) or 0, b = tonumber(color.b) or 0 }
end

---Takes what `chat.AddText` does: text, players, and colours for what follows. It prints the line too.
---@param ... any
function chatBox.add(...)
	local pieces, color = {}, DEFAULT_COLOR
	for index = 1, select("#", ...) do
		local value = select(index, ...)
		local entity = handles.find(value)
		if type(value) == "table" and value.r and value.g and value.b then
			color = copyOf(value)
		elseif entity and entity.kind == "Player" then
			pieces[#pieces + 1] = { text = value:Nick(), color = copyOf(colorOf(value)) }
		elseif value ~= nil then
			pieces[#pieces + 1] = { text = tostring(value), color = color }
		end
	end
	for _, piece in ipairs(pieces) do
		native.write(piece.text)
	end
	native.write("\n")
	table.insert(state.lines, { pieces = pieces, time = native.CurTime() })
	if #state.lines > KEPT_LINES then table.remove(state.lines, 1) end
end

---@param text string
function chatBox.showInCenter(text) state.center = { text = text, time = native.CurTime() } end

---@alias PlacedWord { text: string, color: RGBA, x: number, row: integer }

---@param line ChatLine
---@param width number
---@return PlacedWord[]
---@return integer rows
local function wrap(line, width)
	local words, x, row = {}, 0, 0
	for _, piece in ipairs(line.pieces) do
		for word, gap in string.gmatch(piece.text, "(%S*)(%s?)") do
			if x > 0 and x + surface.GetTextSize(word) > width then
				x, row = 0, row + 1
			end
			if word ~= "" then words[#words + 1] = { text = word, color = piece.color, x = x, row = row } end
			x = x + surface.GetTextSize(word .. (gap == "" and "" or " "))
			if gap == "\n" then
				x, row = 0, row + 1
			end
		end
	end
	local last = words[#words]
	return words, last and last.row + 1 or 1
end

---@param line ChatLine
---@return number
local function opacityOf(line)
	local left = line.time + console.variables.hud_saytext_time.number - native.CurTime()
	return state.isOpen and 1 or numbers.clamp(left / FADE_SECONDS, 0, 1)
end

---The newest line is the lowest, above the room for typing.
function chatBox.drawLines()
	local newest = state.lines[#state.lines]
	if not newest or opacityOf(newest) == 0 then return end
	surface.SetFont(FONT)
	local left, top, width, height = chatBox.bounds()
	local _, rowHeight = surface.GetTextSize("")
	local bottom = top + height - rowHeight - 2 * MARGIN
	for index = #state.lines, 1, -1 do
		local line = state.lines[index]
		local words, rows = wrap(line, width - 2 * MARGIN)
		bottom = bottom - rows * rowHeight
		for _, word in ipairs(words) do
			local y = bottom + word.row * rowHeight
			if y >= top then
				surface.SetTextColor(word.color.r, word.color.g, word.color.b, 255 * opacityOf(line))
				surface.SetTextPos(left + MARGIN + word.x, y)
				surface.DrawText(word.text)
			end
		end
	end
end

function chatBox.drawCenter()
	local center = state.center
	if not center or native.CurTime() > center.time + CENTER_SECONDS then return end
	surface.SetFont(CENTER_FONT)
	surface.SetTextColor(255, 255, 255, 255)
	local y = native.ScrH() * 0.35
	for row in string.gmatch(center.text, "[^\n]+") do
		local width, height = surface.GetTextSize(row)
		surface.SetTextPos((native.ScrW() - width) / 2, y)
		surface.DrawText(row)
		y = y + height
	end
end

return chatBox
