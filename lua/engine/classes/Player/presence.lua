-- A player in the game: who they are, how they live and die, what they say, and what they watch.

local chat = require("engine.players.chat")
local check = require("runtime.arguments").check
local controls = require("engine.players.controls")
local CTakeDamageInfo = require("engine.classes.CTakeDamageInfo")
local damage = require("engine.entities.damage")
local enums = require("engine.enums")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local identity = require("engine.players.identity")
local joining = require("engine.players.joining")
local native = require("runtime.native")
local realm = require("engine.realm")
local remote = require("engine.remote")
local viewpoint = require("engine.players.viewpoint")
local world = require("engine.world.entities")

local playerOf = handles.playerOf

---@class (partial) Player
local Player = {}

---@api shared exact
---@return boolean
function Player:IsBot() return playerOf(self).isBot or false end

---@api shared unverified
---@return boolean
function Player:IsListenServerHost() return playerOf(self) == world.player end

---@api shared exact
---@return integer
function Player:UserID() return playerOf(self).userId end

---@api shared exact
---@return integer
function Player:UniqueID() return identity.uniqueId(playerOf(self)) end

---@api shared approximate It counts up from the local player's 1.
---@return integer
function Player:AccountID() return playerOf(self).userId - 1 end

---@api shared approximate The local player's is "STEAM_0:0:0".
---@return string
function Player:SteamID() return identity.steamId(playerOf(self)) end

---@api shared approximate The local player's is "76561197960265728".
---@return string
function Player:SteamID64() return identity.steamId64(playerOf(self)) end

---@api server approximate The same as `SteamID64`.
Player.OwnerSteamID64 = Player.SteamID64

---@api server unverified
---@return string
function Player:IPAddress() return identity.address(playerOf(self)) end

---@api server unverified
---@return number
function Player:TimeConnected() return native.CurTime() - playerOf(self).createdAt end

---@api server approximate The local player stays, with a warning.
---@param reason? string
function Player:Kick(reason) joining.drop(playerOf(self), reason or "No reason given") end

---@api server approximate No ban is kept.
---@param _? number
---@param alsoKicks? boolean
function Player:Ban(_, alsoKicks)
	if alsoKicks then joining.drop(playerOf(self), "Banned") end
end

---@api shared approximate Also false while the health is 0.
---@return boolean
function Player:Alive() return playerOf(self).health > 0 and not playerOf(self).isDead end

---@api server (client too) approximate On the client it sets the health to 0 and counts a death, and fires no hook.
function Player:Kill()
	local state = playerOf(self)
	if realm.isServer then return damage.kill(state, CTakeDamageInfo.of(0, enums.DMG_GENERIC, state)) end
	state.health, state.deaths = 0, state.deaths + 1
end

---@api server exact
function Player:KillSilent() damage.kill(playerOf(self)) end

---@api server unverified
---@param count integer
function Player:AddFrags(count) playerOf(self).frags = playerOf(self).frags + check(count, "number", 1, "AddFrags") end

---@api server unverified
---@param count integer
function Player:AddDeaths(count)
	playerOf(self).deaths = playerOf(self).deaths + check(count, "number", 1, "AddDeaths")
end

---@api server (client too) exact
---@param team integer
function Player:SetTeam(team)
	local state = playerOf(self)
	team = check(team, "number", 1, "SetTeam")
	---@api hook GM:PlayerChangedTeam server exact
	if realm.isServer and team ~= state.team then events.fire("PlayerChangedTeam", self, state.team, team) end
	state.team = team
end

---@api server unverified
---@return integer
function Player:LastHitGroup() return playerOf(self).lastHitGroup end

---@api server unverified
---@param lastHitGroup integer
function Player:SetLastHitGroup(lastHitGroup)
	playerOf(self).lastHitGroup = check(lastHitGroup, "number", 1, "SetLastHitGroup")
end

---@api server unverified
function Player:Lock() playerOf(self).flags = bit.bor(playerOf(self).flags, enums.FL_FROZEN, enums.FL_GODMODE) end

---@api server unverified
function Player:UnLock()
	playerOf(self).flags = bit.band(playerOf(self).flags, bit.bnot(enums.FL_FROZEN + enums.FL_GODMODE))
end

---@api shared unverified
---@return boolean
function Player:IsSuitEquipped() return playerOf(self).hasSuit end

---@api server unverified
function Player:EquipSuit() playerOf(self).hasSuit = true end

---@api server unverified
function Player:RemoveSuit() playerOf(self).hasSuit = false end

---@api shared unverified
---@return boolean
function Player:GetAvoidPlayers() return playerOf(self).avoidsPlayers end

---@api shared approximate Stored; nobody moves.
---@param avoidsPlayers boolean
function Player:SetAvoidPlayers(avoidsPlayers) playerOf(self).avoidsPlayers = avoidsPlayers and true or false end

---@api shared unverified
---@return boolean
function Player:GetNoCollideWithTeammates() return playerOf(self).passesTeammates end

---@api shared approximate Stored; nobody moves.
---@param passesTeammates boolean
function Player:SetNoCollideWithTeammates(passesTeammates)
	playerOf(self).passesTeammates = passesTeammates and true or false
end

---@api shared unverified
---@return CUserCmd
function Player:GetCurrentCommand()
	return controls.current.command or error("GetCurrentCommand was called outside a predicted hook", 2)
end

---@api server approximate The view follows the target in eye and chase modes, and else stays.
---@param mode integer
function Player:Spectate(mode) playerOf(self).observerMode = check(mode, "number", 1, "Spectate") end

---@api server unverified
---@param target? Entity
function Player:SpectateEntity(target) playerOf(self).observerTarget = handles.find(target) end

---@api server unverified
function Player:UnSpectate()
	playerOf(self).observerMode, playerOf(self).observerTarget = enums.OBS_MODE_NONE, nil
end

---@api shared unverified
---@return Entity
function Player:GetObserverTarget() return handles.entityOf(playerOf(self).observerTarget) end

---@api shared unverified
---@return Entity
function Player:GetViewEntity() return handles.entityOf(world.viewEntityOf(playerOf(self))) end

---@api server exact
---@param entity? Entity
function Player:SetViewEntity(entity) playerOf(self).viewEntity = handles.find(entity) end

---@api client exact
---@return boolean
function Player:ShouldDrawLocalPlayer() return viewpoint.isThirdPerson() end

---@api shared exact
---@return number
function Player:GetFOV() return viewpoint.fovOf(playerOf(self)) end

---@api shared exact
---@param fov number
---@param duration? number
function Player:SetFOV(fov, duration)
	local state = playerOf(self)
	fov, duration = check(fov, "number", 1, "SetFOV"), tonumber(duration) or 0
	state.zoom = duration > 0 and { from = viewpoint.fovOf(state), start = native.CurTime(), duration = duration }
		or nil
	state.fov = fov > 0 and fov or state.defaultFov
end

---@api shared exact
---@return boolean
function Player:IsTyping() return playerOf(self).isTyping or false end

---@api shared unverified
---@return boolean
function Player:IsSpeaking() return playerOf(self).isSpeaking or false end

---@api server unverified
---@param text string
---@param isTeam? boolean
function Player:Say(text, isTeam) chat.say(playerOf(self), check(text, "string", 1, "Say"), isTeam or false) end

---@api shared unverified
---@param place integer
---@param text string
function Player:PrintMessage(place, text)
	if playerOf(self) == world.player then chat.print(place, tostring(text)) end
end

---@api shared exact
---@param text string
function Player:ChatPrint(text) Player.PrintMessage(self, enums.HUD_PRINTTALK, text) end

---@api server (client too) exact
---@param code string
function Player:SendLua(code)
	if realm.isServer and playerOf(self) == world.player then
		remote.sendLua(check(code, "string", 1, "SendLua"))
	end
end

return Player
