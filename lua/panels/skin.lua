-- Derma's skins, and a plain one of Frisket's own.
local lib = ...

local skins = lib.remember({}, 1)

local PLAIN = {
	Colours = {
		Label = {
			Default = Color(214, 217, 222),
			Bright = Color(255, 255, 255),
			Dark = Color(44, 48, 54),
			Highlight = Color(240, 90, 80),
		},
		Button = {
			Normal = Color(44, 48, 54),
			Hover = Color(30, 100, 190),
			Down = Color(255, 255, 255),
			Disabled = Color(140, 144, 150),
		},
	},
}

function PLAIN.PaintPanel(_, panel, width, height)
	if panel.m_bBackground then draw.RoundedBox(3, 0, 0, width, height, panel.m_bgColor or Color(236, 238, 241)) end
end

function PLAIN.PaintFrame(_, _, width, height)
	draw.RoundedBox(4, 0, 0, width, height, Color(104, 109, 118, 250))
	draw.RoundedBoxEx(4, 0, 0, width, 24, Color(72, 77, 86), true, true)
end

function PLAIN.PaintButton(_, button, width, height)
	if not button.m_bBackground then return end
	local face = not button:IsEnabled() and Color(200, 202, 206)
		or button.Depressed and Color(70, 140, 220)
		or button:IsHovered() and Color(250, 251, 253)
		or Color(228, 231, 235)
	draw.RoundedBox(3, 0, 0, width, height, Color(88, 93, 102))
	draw.RoundedBox(2, 1, 1, width - 2, height - 2, face)
end

function PLAIN.PaintWindowCloseButton(_, button, width, height)
	surface.SetDrawColor(button:IsHovered() and Color(255, 130, 120) or PLAIN.Colours.Label.Default)
	local x, y = math.floor(width / 2) - 4, math.floor(height / 2) - 4
	surface.DrawLine(x, y, x + 9, y + 9)
	surface.DrawLine(x + 8, y, x - 1, y + 9)
end

function PLAIN.PaintVScrollBar(_, _, width, height) draw.RoundedBox(0, 0, 0, width, height, Color(60, 64, 72, 160)) end

function PLAIN.PaintScrollBarGrip(_, _, width, height)
	draw.RoundedBox(3, 2, 0, width - 4, height, Color(200, 204, 210))
end

function PLAIN.PaintProgress(_, bar, width, height)
	draw.RoundedBox(3, 0, 0, width, height, Color(228, 231, 235))
	draw.RoundedBox(3, 0, 0, width * math.Clamp(bar:GetFraction(), 0, 1), height, Color(90, 180, 100))
end

local function paintField(width, height)
	draw.RoundedBox(2, 0, 0, width, height, Color(88, 93, 102))
	draw.RoundedBox(0, 1, 1, width - 2, height - 2, Color(255, 255, 255))
end

function PLAIN.PaintCheckBox(_, box, width, height)
	paintField(width, height)
	if box:GetChecked() then draw.RoundedBox(2, 3, 3, width - 6, height - 6, PLAIN.Colours.Button.Hover) end
end

function PLAIN.PaintTextEntry(_, entry, width, height)
	if entry.m_bBackground then paintField(width, height) end
	local hint = entry:GetText() == "" and entry.m_txtPlaceholder
	if not hint then return entry:DrawTextEntryText(entry:GetTextColor()) end
	local y = math.floor((height - draw.GetFontHeight(entry:GetFont())) / 2)
	draw.SimpleText(hint, entry:GetFont(), 3, y, entry:GetPlaceholderColor())
end

---@param name string
---@param skin table
function derma.DefineSkin(name, _, skin) skins[name] = setmetatable(skin, { __index = PLAIN }) end

---@return table
function derma.GetDefaultSkin() return PLAIN end

---@param name string
---@return table?
function derma.GetNamedSkin(name) return name == "Default" and PLAIN or skins[name] end

---@return table<string, table>
function derma.GetSkinTable() return table.Merge({ Default = PLAIN }, table.Copy(skins)) end
lib.approximate(
	"derma.",
	"GetDefaultSkin GetNamedSkin GetSkinTable SkinHook",
	"The default skin is a plain one of Frisket's own."
)
lib.fixed(lib.client, "derma.", "RefreshSkins", nil, "A panel's skin is looked up each time, so none is ever stale.")

---@param name string
---@param panel Panel
---@param default Color
---@return Color
function derma.Color(name, panel, default) return panel:GetSkin()[name] or default end

local PANEL = FindMetaTable("Panel")

---@param name string
function PANEL:SetSkin(name) self.m_ForceSkinName = name end

---@return table
function PANEL:GetSkin()
	return derma.GetNamedSkin(self.m_ForceSkinName or "") or self:GetParent() and self:GetParent():GetSkin() or PLAIN
end

---@param action string
---@param part string
---@param panel Panel
---@param ... any
---@return any
function derma.SkinHook(action, part, panel, ...)
	local skin = panel:GetSkin()
	if skin[action .. part] then return skin[action .. part](skin, panel, ...) end
end

---@param class table
---@param method string
---@param action string
---@param part string
function Derma_Hook(class, method, action, part)
	class[method] = function(self, ...) return derma.SkinHook(action, part, self, ...) end
end

---@param panel Panel
---@param since? number
function Derma_DrawBackgroundBlur(panel, since)
	local strength, blur = since and math.Clamp(SysTime() - since, 0, 1) or 1, Material("pp/blurscreen")
	local x, y = panel:ScreenToLocal(0, 0)
	local wasUnclipped = DisableClipping(true)
	surface.SetMaterial(blur)
	surface.SetDrawColor(255, 255, 255)
	for _, reach in ipairs({ 2, 5 }) do
		blur:SetFloat("$blur", reach * strength)
		render.UpdateScreenEffectTexture()
		surface.DrawTexturedRect(x, y, ScrW(), ScrH())
	end
	draw.RoundedBox(0, x, y, ScrW(), ScrH(), Color(10, 10, 10, 200 * strength))
	DisableClipping(wasUnclipped)
end
