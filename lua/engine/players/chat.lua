-- What players say, and what the server prints for them.

local chatBox = require("engine.chat_box")
local enums = require("engine.enums")
local events = require("engine.events")
local gameevent = require("engine.libraries.gameevent")
local handles = require("engine.entities.handles")
local messages = require("engine.messages")
local native = require("runtime.native")
local realm = require("engine.realm")
local world = require("engine.world.entities")

local chat = {}

local LONGEST_LINE = 126
local PLAIN, NOTICE = { r = 255, g = 255, b = 255 }, { r = 151, g = 211, b = 255 }

---@param speaker? PlayerState
---@param text string
---@param isTeam boolean
---@param isDead boolean
function chat.hear(speaker, text, isTeam, isDead)
	---@api hook GM:OnPlayerChat client exact
	if events.fire("OnPlayerChat", handles.entityOf(speaker), text, isTeam, isDead) == true then return end
	chatBox.add(PLAIN, (speaker and speaker.name or "Console") .. ": " .. text)
end

---On the server.
---@param speaker PlayerState
---@param text string
---@param isTeam boolean
function chat.say(speaker, text, isTeam)
	local entity = handles.entityOf(speaker)
	---@api hook GM:PlayerSay server exact
	local said = events.fire("PlayerSay", entity, string.sub(text, 1, LONGEST_LINE), isTeam)
	if type(said) ~= "string" or said == "" then return end
	gameevent.announce(
		"player_say",
		{ userid = speaker.userId, text = said, teamonly = isTeam and 1 or 0, priority = 1 }
	)
	---@api hook GM:PlayerCanSeePlayersChat server approximate Asked for the local player alone.
	if events.fire("PlayerCanSeePlayersChat", said, isTeam, handles.entityOf(world.player), entity) == false then
		return
	end
	messages.to("client", chat).hear(speaker, said, isTeam, not entity:Alive())
end

---A line that no player said.
---@param text string
---@param kind "none"|"joinleave"|"servermsg"
function chat.announce(text, kind)
	if realm.isServer then return messages.to("client", chat).announce(text, kind) end
	---@api hook GM:ChatText client exact
	if events.fire("ChatText", 0, "", text, kind) ~= true then chatBox.add(NOTICE, text) end
end

---Prints for the local player, in the place that a `HUD_PRINT` constant names.
---@param place integer
---@param text string
function chat.print(place, text)
	if realm.isServer then return messages.to("client", chat).print(place, text) end
	if place == enums.HUD_PRINTTALK then return chat.announce(text, "none") end
	if place == enums.HUD_PRINTCENTER then chatBox.showInCenter(text) end
	native.write(text .. "\n")
end

return chat
