-- `notification`: notes that stack up at the right of the screen.

local hook = require("standard.libraries.hook")

---@class (partial) NotificationLibrary
local notification = {}

---@api shared value
NOTIFY_GENERIC = 0
---@api shared value
NOTIFY_ERROR = 1
---@api shared value
NOTIFY_UNDO = 2
---@api shared value
NOTIFY_HINT = 3
---@api shared value
NOTIFY_CLEANUP = 4

if SERVER then return notification end
_G.notification = notification

---@class Notice
---@field text string
---@field id? any That of one with a progress bar.
---@field kind? integer
---@field fraction? number
---@field ending number

---@type Notice[] Oldest first.
local notices = {}

local FONT, MARGIN, PADDING, BADGE = "GModNotify", 20, 7, 26
local FADE_SECONDS, KILL_SECONDS = 0.3, 0.8
local BACKGROUND, TRACK, BAR = Color(20, 20, 20, 153), Color(0, 100, 0, 150), Color(0, 255, 0)
---The sign and the colour that stand in for each kind's icon.
---@type table<integer, [string, Color]?>
local BADGES = {
	[NOTIFY_GENERIC] = { "i", Color(215, 165, 30) },
	[NOTIFY_ERROR] = { "×", Color(205, 55, 45) },
	[NOTIFY_UNDO] = { "«", Color(55, 125, 215) },
	[NOTIFY_HINT] = { "?", Color(55, 125, 215) },
	[NOTIFY_CLEANUP] = { "–", Color(70, 160, 75) },
}

---Without a fraction, a short bar runs along the track.
---@param notice Notice
---@param x number
---@param y number
---@param width number
local function drawProgress(notice, x, y, width)
	local start = notice.fraction and 0 or CurTime() % 1 * 0.75
	draw.RoundedBox(0, x, y, width, 5, TRACK)
	draw.RoundedBox(0, x + width * start, y, width * math.Clamp(notice.fraction or 0.25, 0, 1), 5, BAR)
end

---Returns its top.
---@param notice Notice
---@param bottom number
---@return number
local function drawNotice(notice, bottom)
	surface.SetFont(FONT)
	local badge, textWidth, textHeight = BADGES[notice.kind or -1], surface.GetTextSize(notice.text)
	local indent = badge and BADGE + PADDING or 0
	local width, height =
		textWidth + indent + 2 * PADDING, math.max(textHeight, BADGE) + (notice.id and 2 or 1) * PADDING
	local x, y = ScrW() - MARGIN - width, bottom - height
	local middle = y + (math.max(textHeight, BADGE) + PADDING) / 2
	draw.RoundedBox(4, x, y, width, height, BACKGROUND)
	draw.DrawText(notice.text, FONT, x + PADDING + indent, middle - textHeight / 2, color_white)
	if badge then
		draw.RoundedBox(BADGE / 2, x + PADDING, middle - BADGE / 2, BADGE, BADGE, badge[2])
		draw.SimpleText(
			badge[1],
			FONT,
			x + PADDING + BADGE / 2,
			middle,
			color_white,
			TEXT_ALIGN_CENTER,
			TEXT_ALIGN_CENTER
		)
	end
	if notice.id then drawProgress(notice, x + PADDING, bottom - PADDING - 3, width - 2 * PADDING) end
	return y
end

local function drawAll()
	---@type number, number
	local bottom, outerAlpha = ScrH() - 150, surface.GetAlphaMultiplier()
	for index = #notices, 1, -1 do
		local notice = notices[index]
		local left = notice.ending - CurTime()
		if left > 0 then
			surface.SetAlphaMultiplier(math.min(left / FADE_SECONDS, 1))
			bottom = drawNotice(notice, bottom) - 4
		else
			table.remove(notices, index)
		end
	end
	surface.SetAlphaMultiplier(outerAlpha)
	if not notices[1] then hook.Remove("DrawOverlay", "Notifications") end
end

---@param notice Notice
local function add(notice)
	if not notices[1] then surface.CreateFont(FONT, { font = "Arial", size = 21, weight = 0, extended = true }) end
	table.insert(notices, notice)
	hook.Add("DrawOverlay", "Notifications", drawAll)
end

---@param id any
---@return Notice?
local function find(id)
	for _, notice in ipairs(notices) do
		if id ~= nil and notice.id == id then return notice end
	end
end

---@api client approximate It appears in place, without flying in, and its icon is a plain sign.
---@param text string
---@param kind? integer
---@param seconds? number
function notification.AddLegacy(text, kind, seconds)
	add({ text = tostring(text), kind = kind or NOTIFY_GENERIC, ending = CurTime() + (seconds or 0) })
end

---@api client approximate It appears in place, without flying in.
---@param id any
---@param text string
---@param fraction? number
function notification.AddProgress(id, text, fraction)
	local known = find(id)
	if not known then return add({ id = id, text = tostring(text), fraction = fraction, ending = math.huge }) end
	known.text, known.fraction, known.ending = tostring(text), fraction, math.huge
end

---@api client exact
---@param id any
function notification.Kill(id)
	local known = find(id)
	if known then known.ending = CurTime() + KILL_SECONDS end
end

return notification, { [notices] = 2 }
