-- What the engine's own panels hold and draw: a label's text, and an avatar.
local lib, realm = ...

local panels, check = realm.panels, lib.check
local PANEL, stateOf = realm.metatables.Panel, panels.stateOf
local TEXT_COLOR = Color(200, 200, 200)

panels.defineProperties({
	{ false, "SetWrap", "isWrapped" },
	{ false, "SetFontInternal", "font" },
	{ "GetContentAlignment", "SetContentAlignment", "alignment" },
})

---@param text string
function PANEL:SetText(text)
	local state = stateOf(self)
	text = tostring(text or "")
	local phrase = text:StartsWith("#") and language.GetPhrase(text) or text
	state.text, state.needsLayout = phrase, state.needsLayout or state.text ~= phrase
end

---@return string
function PANEL:GetText() return stateOf(self).text or "" end
PANEL.GetValue = PANEL.GetText

---@return string
function PANEL:GetFont() return stateOf(self).font or "Default" end

for name, field in pairs({ FGColor = "foreground", BGColor = "background" }) do
	PANEL["Set" .. name] = function(self, r, g, b, a)
		stateOf(self)[field] = type(r) == "table" and Color(r.r, r.g, r.b, r.a) or Color(r, g, b, a)
	end
	PANEL["Get" .. name] = function(self) return (stateOf(self)[field] or TEXT_COLOR):Copy() end
end

---@param x number
---@param y number
function PANEL:SetTextInset(x, y)
	stateOf(self).inset = { check(x, "number", 1, "SetTextInset"), check(y, "number", 2, "SetTextInset") }
end

---@return number
---@return number
function PANEL:GetTextInset() return unpack(stateOf(self).inset or { 0, 0 }) end

---@param distance number
---@param color Color
function PANEL:SetExpensiveShadow(distance, color)
	stateOf(self).shadow = distance > 0 and { distance = distance, color = color } or nil
end

---The text with line breaks where it wraps. Also sets the font.
local function laidOutText(panel)
	local state = stateOf(panel)
	surface.SetFont(PANEL.GetFont(panel))
	if not (state.isWrapped or state.isMultiline) then return PANEL.GetText(panel) end
	local room = state.width - PANEL.GetTextInset(panel)
	return (
		PANEL.GetText(panel):gsub("[^\n]+", function(paragraph)
			local lines = {}
			for word in paragraph:gmatch("%S+") do
				local longer = lines[1] and lines[#lines] .. " " .. word
				if longer and surface.GetTextSize(longer) <= room then
					lines[#lines] = longer
				else
					lines[#lines + 1] = word
				end
			end
			return table.concat(lines, "\n")
		end)
	)
end

---@return integer
---@return integer
function PANEL:GetTextSize() return surface.GetTextSize(laidOutText(self)) end

---@return integer
---@return integer
function PANEL:GetContentSize()
	local width, height = self:GetTextSize()
	return width + self:GetTextInset(), height
end

function PANEL:SizeToContents()
	if stateOf(self).class == "Label" then self:SetSize(self:GetContentSize()) end
end

---@param extra? number
function PANEL:SizeToContentsX(extra) self:SetWide(self:GetContentSize() + (extra or 0)) end

---@param extra? number
function PANEL:SizeToContentsY(extra) self:SetTall(select(2, self:GetContentSize()) + (extra or 0)) end

local function drawLabel(panel, state)
	panels.send(panel, "ApplySchemeSettings")
	local text = laidOutText(panel)
	local width, height = surface.GetTextSize(text)
	-- Alignments are numbered like a numeric keypad.
	local key, insetX, insetY = (state.alignment or 4) - 1, PANEL.GetTextInset(panel)
	local column, row = key % 3, 2 - math.floor(key / 3)
	local x = math.floor((state.width - width) * column / 2) + (column == 2 and -insetX or insetX)
	local y = math.floor((state.height - height) * row / 2) + insetY
	if state.shadow then
		draw.DrawText(text, PANEL.GetFont(panel), x + state.shadow.distance, y + state.shadow.distance, state.shadow.color)
	end
	draw.DrawText(text, PANEL.GetFont(panel), x, y, state.foreground or TEXT_COLOR)
end

local function drawDisc(x, y, radiusX, radiusY, from, to)
	local points = {}
	for step = 0, 24 do
		local angle = from + (to - from) * step / 24
		points[#points + 1] = { x = x + math.cos(angle) * radiusX, y = y + math.sin(angle) * radiusY }
	end
	surface.DrawPoly(points)
end

local function drawAvatar(_, state)
	local width, height = state.width, state.height
	surface.SetDrawColor(74, 110, 158)
	surface.DrawRect(0, 0, width, height)
	surface.SetDrawColor(222, 230, 240)
	draw.NoTexture()
	drawDisc(width / 2, height * 0.4, width * 0.19, height * 0.19, 0, 2 * math.pi)
	drawDisc(width / 2, height, width * 0.36, height * 0.36, math.pi, 2 * math.pi)
end
lib.fixed(realm, "Panel:", "SetPlayer SetSteamID", nil, "Every avatar is the same generated silhouette.")

---What each of the engine's classes draws, after the script's `Paint`.
panels.ENGINE_CLASSES =
	{ Panel = false, EditablePanel = false, TextEntry = false, Label = drawLabel, AvatarImage = drawAvatar }

local ENTRY_MARGIN = 3
panels.defineProperties({ { "IsMultiline", "SetMultiline", "isMultiline" } })

---@param color Color
function PANEL:DrawTextEntryText(color)
	local state, text = stateOf(self), laidOutText(self)
	local y = state.isMultiline and 1 or math.floor((state.height - select(2, surface.GetTextSize(text))) / 2)
	draw.DrawText(text, PANEL.GetFont(self), ENTRY_MARGIN, y, color)
end
lib.approximate("Panel:", "DrawTextEntryText", "Draws no caret and no selection.")
lib.fixed(realm, "Panel:", "GetCaretPos", 0)
lib.fixed(
	realm,
	"Panel:",
	"SetCaretPos SelectAllText SelectAllOnFocus SelectNone SetAllowNonAsciiCharacters SetDrawLanguageID",
	nil,
	"Text cannot be typed or selected."
)

function PANEL:DrawFilledRect() surface.DrawRect(0, 0, self:GetSize()) end

function PANEL:DrawOutlinedRect() surface.DrawOutlinedRect(0, 0, self:GetSize()) end

function PANEL:DrawTexturedRect() surface.DrawTexturedRect(0, 0, self:GetSize()) end
