-- What has nothing to do outside the game: the web, sound, the spawn menu and the like.
-- Each name is listed, so that a misspelt one is still an error.
local lib, realm = ...

local function inert(prefix, names, result) lib.inert(realm, prefix, names, result) end

local function newTable() return {} end

---Defines a class of inert methods, and returns its constructor.
local function class(name, methods)
	local metatable = lib.defineClass(realm.metatables, name)
	for names, result in pairs(methods) do
		if type(names) == "number" then
			inert(name .. ":", result)
		else
			inert(name .. ":", names, result)
		end
	end
	return function() return lib.newObject(metatable) end
end

inert(
	"",
	[[AddCSLuaFile AddOriginToPVS BroadcastLua DebugInfo EmitSound EmitSentence HTTP
	PrecacheParticleSystem PrintMessage SendUserMessage ServerLog SetClipboardText SuppressHostEvents AddWorldTip
	CloseDermaMenus RegisterDermaMenuForClose RememberCursorPosition RestoreCursorPosition DeriveGamemode]]
)
inert("", "SoundDuration", 0)

inert("usermessage.", "Hook")
inert("usermessage.", "GetTable", newTable)
inert("umsg.", "Start End Angle Bool Char Entity Float Long PoolString Short String Vector")
inert("http.", "Fetch Post")
inert("gameevent.", "Listen")
inert("resource.", "AddFile AddSingleFile AddWorkshop")
inert("steamworks.", "RequestPlayerInfo FileInfo DownloadUGC")
inert("game.", "AddParticles AddDecal CleanUpMap ConsoleCommand MountGMA RemoveRagdolls")
inert("sql.", "Query QueryRow QueryValue Begin Commit LastError")
inert("sql.", "TableExists", false)
inert("sql.", "SQLStr", function(text) return "'" .. tostring(text):gsub("'", "''") .. "'" end)
inert("", "SQLStr", sql.SQLStr)

inert("sound.", "Add Play PlayFile PlayURL EmitHint GetProperties")
inert(
	"",
	"CreateSound",
	class("CSoundPatch", {
		"Play PlayEx Stop FadeOut ChangePitch ChangeVolume SetDSP SetSoundLevel",
		IsPlaying = false,
		["GetPitch GetVolume GetDSP GetSoundLevel"] = 0,
	})
)

inert(
	"",
	"DamageInfo",
	class("CTakeDamageInfo", {
		"SetAttacker SetDamage SetDamageForce SetDamagePosition SetDamageType SetInflictor ScaleDamage",
	})
)
inert(
	"",
	"RecipientFilter",
	class("CRecipientFilter", { "AddAllPlayers AddPlayer AddPAS AddPVS RemoveAllPlayers RemovePlayer" })
)

-- What would show in the game is a stand-in, never inert.
lib.fixed(realm, "", "DynamicLight", newTable, "Returns a table to fill in; nothing is lit by it.")

inert(
	"spawnmenu.",
	"AddCreationTab AddContentType AddPropCategory AddToolCategory AddToolMenuOption AddToolTab ActivateTool"
)
inert("spawnmenu.", "GetTools GetToolMenu GetCreationTabs GetPropTable", newTable)
inert("presets.", "Add Remove Rename")
inert("presets.", "GetTable", newTable)
inert("properties.", "Add")
inert("killicon.", "Add AddAlias AddFont AddTexCoord")
inert("killicon.", "Exists", false)
lib.fixed(realm, "killicon.", "GetSize", function() return 0, 0 end, "There are no kill icons, so none has a size.")
lib.fixed(realm, "killicon.", "Draw Render", nil, "There are no kill icons, so none is drawn.")
inert("matproxy.", "Add")
inert("cleanup.", "Add Register")
inert("undo.", "Create Finish AddEntity AddFunction SetPlayer SetCustomUndoText")
inert("numpad.", "Register OnDown OnUp Remove")
inert(
	"duplicator.",
	"Allow RegisterEntityClass RegisterEntityModifier RegisterConstraint StoreEntityModifier ClearEntityModifier"
)
inert("constraint.", "Weld NoCollide Rope Axis Ballsocket RemoveAll RemoveConstraints")
inert("constraint.", "GetAllConstrainedEntities GetTable FindConstraints", newTable)
inert("player_manager.", "AddValidModel AddValidHands RegisterClass RunClass SetPlayerClass")
inert("player_manager.", "AllValidModels", newTable)
inert("player_manager.", "GetPlayerClass", "player_sandbox")
inert("physenv.", "SetGravity AddSurfaceData")
inert("physenv.", "GetGravity", function() return Vector(0, 0, -600) end)
lib.fixed(
	realm,
	"debugoverlay.",
	"Axis Box BoxAngles Cross EntityTextAtPosition Grid Line ScreenText Sphere SweptBox Text Triangle",
	nil,
	"Draws nothing, as in the game while `developer` is 0."
)

if not realm.isServer then
	inert("surface.", "PlaySound")
	inert("chat.", "Open Close PlaySound")
	inert("notification.", "AddLegacy AddProgress Kill")
	inert("gui.", "OpenURL ActivateGameUI HideGameUI AddCaption")
	inert("system.", "FlashWindow")
	lib.fixed(realm, "chat.", "AddText", function(...)
		MsgC(...)
		MsgN()
	end, "Prints to the console.")
	lib.fixed(
		realm,
		"chat.",
		"GetChatBoxPos",
		function() return 22, ScrH() * 0.55 end,
		"Where the game's box would roughly be."
	)
	lib.fixed(
		realm,
		"chat.",
		"GetChatBoxSize",
		function() return ScrW() * 0.375, ScrH() * 0.25 end,
		"Roughly the game's size."
	)
end
