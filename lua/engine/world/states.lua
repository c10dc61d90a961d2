-- What the engine knows of an entity, a player and a weapon, and what that is when one is made.
-- A vector or colour in a state is never changed in place or handed out, only replaced and copied.

local host = require("runtime.host")
local native = require("runtime.native")
local network = require("engine.world.network")
local tables = require("runtime.tables")

local Angle, Vector = native.Angle, native.Vector
local enums = host.constants

local states = {}

---@alias EntityKind "Entity"|"Player"|"Weapon"|"NPC"|"NextBot"|"Vehicle"

---A script's value as either realm can read it. An entity is `{ entity = state }`, or `false` there for NULL.
---@alias Packed any

---Tells a packed entity from a script's table.
states.PACKED_ENTITY = {}

---@class EntityState
---@field class string
---@field kind EntityKind The name of its metatable.
---@field serial integer
---@field index integer It is -1 for one that only the client has.
---@field createdAt number
---@field isClientOnly boolean
---@field isServerOnly? boolean
---@field isAskedFor? boolean Whether an option or the client wanted it, so that a fault in its server half is an error.
---@field hasThought? boolean On the server.
---@field useType? integer
---@field viewModelSlot? integer
---@field isFlipped? boolean Whether a view model is mirrored.
---@field isScripted? boolean
---@field isEffect? boolean
---@field isSpawned? boolean
---@field isSettingUp? boolean While `SetupDataTables` runs.
---@field isGoing? boolean
---@field isRemoved? boolean
---@field isInstantiated table<RealmName, boolean> Whether it has its class's table there.
---@field isInitialized table<RealmName, boolean> Whether it is alive there.
---@field nextThink table<RealmName, number>
---@field name string
---@field health number
---@field maxHealth number
---@field owner? EntityState
---@field parent? EntityState
---@field anchor? Anchor
---@field removedWith? EntityState
---@field origin Vector Relative to the parent, as are the angles.
---@field angles Angle
---@field velocity Vector
---@field moveType integer
---@field flags integer
---@field effects integer
---@field engineFlags integer
---@field spawnFlags integer
---@field solid integer
---@field solidFlags integer
---@field isNotSolid? boolean
---@field collisionGroup integer
---@field body? Body
---@field mins? Vector Collision bounds that replace the model's.
---@field maxs? Vector
---@field modelPath? string
---@field model? ModelInfo
---@field skin integer
---@field scale number
---@field color [integer, integer, integer, integer]
---@field material? IMaterial
---@field materialName string
---@field subMaterials SubMaterial[]
---@field bodygroups table<integer, integer?>
---@field renderMode integer
---@field renderFx integer
---@field animation? Animation
---@field renderGroup? integer
---@field renderMins? Vector
---@field renderMaxs? Vector
---@field matrix? VMatrix
---@field clipPlane? { normal: Vector, distance: number }
---@field isClipped? boolean
---@field wasDrawn? boolean Whether a view has shown it.
---@field isDrawing? boolean While its own drawing method runs, `DrawModel` means the mesh.
---@field dataTable Replicated By type and slot, such as `Int0`.
---@field networked Replicated

---The attachment or the bone of its parent that an entity follows.
---@class Anchor
---@field number integer
---@field locate fun(child: EntityState): Vector, Angle

---@class Body
---@field owner EntityState
---@field hulls? Vector[][] The points that a script gave for each convex piece. Without them it is a box.
---@field isMesh? boolean Whether its one piece is a list of triangles already.
---@field isSphere? boolean

---@class ScreenFade
---@field flags integer
---@field r number
---@field g number
---@field b number
---@field a number
---@field start number
---@field duration number
---@field hold number

---@class PlayerState: EntityState
---@field userId integer
---@field isBot? boolean
---@field botModel? string A bot's `cl_playermodel`.
---@field isDead? boolean From its death until it spawns, whatever its health.
---@field isTyping? boolean
---@field isSpeaking? boolean
---@field hidesPickups? boolean
---@field animatedInFrame? integer
---@field isThirdPerson? boolean
---@field hasCrosshair boolean
---@field hasSuit boolean
---@field drawsViewModel boolean
---@field drawsWorldModel boolean
---@field dropsWeapon boolean
---@field avoidsPlayers boolean
---@field passesTeammates boolean
---@field lastHitGroup integer
---@field defaultFov number
---@field zoom? { from: number, start: number, duration: number } While the field of view is on its way to `fov`.
---@field observerTarget? EntityState
---@field viewEntity? EntityState
---@field hands? EntityState
---@field viewModels table<integer, EntityState?>
---@field wantedWeapon? WeaponState What the next user command selects.
---@field command? CommandFacts The local player's last, as the client made it.
---@field heldButtons integer Those of the last user command.
---@field armor number
---@field maxArmor number
---@field team integer
---@field frags integer
---@field deaths integer
---@field ping integer
---@field fov number
---@field suitPower number
---@field walkSpeed number
---@field runSpeed number
---@field slowWalkSpeed number
---@field crouchedSpeed number
---@field climbSpeed number
---@field duckSpeed number
---@field unDuckSpeed number
---@field maxSpeed number
---@field jumpPower number
---@field stepSize number
---@field voiceVolume number
---@field classId integer
---@field canZoom boolean
---@field canWalk boolean
---@field playerColor Vector
---@field weaponColor Vector
---@field observerMode integer
---@field isFlashlightOn boolean
---@field isMuted boolean
---@field viewPunch Angle
---@field viewPunchVelocity Angle
---@field duckedViewOffset Vector
---@field viewOffset Vector
---@field eyeAngles Angle
---@field keysDown integer
---@field keysDownLast integer
---@field keysPressed integer
---@field keysReleased integer
---@field ammo table<integer, integer?>
---@field activeWeapon? WeaponState
---@field previousWeapon? WeaponState
---@field fade? ScreenFade

---@class WeaponState: EntityState
---@field clip1 integer
---@field clip2 integer
---@field maxClip1 integer
---@field maxClip2 integer
---@field primaryAmmo integer
---@field secondaryAmmo integer
---@field printName string
---@field slot integer
---@field slotPosition integer
---@field holdType string
---@field nextPrimaryFire number
---@field nextSecondaryFire number
---@field lastShot number
---@field activity integer
---@field deploySpeed number
---@field readyAt number When it has been drawn or reloaded, and thinks again.
---@field deployedAt? number
---@field isReloading? boolean
---@field spentButtons integer Those that have fired a mode that is not automatic, and must come up first.
---@field isShown? boolean Whether it has a view model though it is not scripted.
---@field viewModelPath? string That of one of the game's own.
---@field spareAmmo1? integer What its first owner gets besides the clip.
---@field spareAmmo2? integer

---@param class string
---@param kind EntityKind
---@param serial integer
---@param index integer
---@return EntityState
function states.entity(class, kind, serial, index)
	return {
		class = class,
		kind = kind,
		serial = serial,
		index = index,
		createdAt = native.CurTime(),
		isClientOnly = index == -1,
		isInstantiated = {},
		isInitialized = {},
		nextThink = { client = 0, server = 0 },
		name = "",
		health = 0,
		maxHealth = 0,
		origin = Vector(),
		angles = Angle(),
		velocity = Vector(),
		moveType = enums.MOVETYPE_NONE,
		flags = 0,
		effects = 0,
		engineFlags = 0,
		spawnFlags = 0,
		solid = enums.SOLID_NONE,
		solidFlags = 0,
		collisionGroup = enums.COLLISION_GROUP_NONE,
		skin = 0,
		scale = 1,
		color = { 255, 255, 255, 255 },
		materialName = "",
		subMaterials = {},
		bodygroups = {},
		renderMode = enums.RENDERMODE_NORMAL,
		renderFx = 0,
		dataTable = network.newReplicated(),
		networked = network.newReplicated(),
	}
end

---@param entity EntityState
---@return PlayerState
function states.asPlayer(entity)
	return tables.merge(entity, {
		isSpawned = true,
		name = "Player",
		userId = 2,
		hasCrosshair = true,
		hasSuit = true,
		drawsViewModel = true,
		drawsWorldModel = true,
		dropsWeapon = false,
		avoidsPlayers = true,
		passesTeammates = false,
		lastHitGroup = enums.HITGROUP_GENERIC,
		defaultFov = 75,
		viewModels = {},
		heldButtons = 0,
		health = 100,
		maxHealth = 100,
		moveType = enums.MOVETYPE_WALK,
		mins = Vector(-16, -16, 0),
		maxs = Vector(16, 16, 72),
		modelPath = "models/player/kleiner.mdl",
		armor = 0,
		maxArmor = 100,
		team = enums.TEAM_UNASSIGNED,
		frags = 0,
		deaths = 0,
		ping = 5,
		fov = 75,
		suitPower = 100,
		walkSpeed = 200,
		runSpeed = 400,
		slowWalkSpeed = 100,
		crouchedSpeed = 0.3,
		climbSpeed = 200,
		duckSpeed = 0.1,
		unDuckSpeed = 0.1,
		maxSpeed = 200,
		jumpPower = 200,
		stepSize = 18,
		voiceVolume = 1,
		classId = 0,
		canZoom = true,
		canWalk = true,
		playerColor = Vector(0.24, 0.34, 0.41),
		weaponColor = Vector(0.3, 1.8, 2.1),
		observerMode = enums.OBS_MODE_NONE,
		isFlashlightOn = false,
		isMuted = false,
		viewPunch = Angle(),
		viewPunchVelocity = Angle(),
		duckedViewOffset = Vector(0, 0, 28),
		viewOffset = Vector(0, 0, 64),
		eyeAngles = Angle(),
		keysDown = 0,
		keysDownLast = 0,
		keysPressed = 0,
		keysReleased = 0,
		ammo = {},
	}) --[[@as PlayerState]]
end

---@param entity EntityState
---@return WeaponState
function states.asWeapon(entity)
	return tables.merge(entity, {
		clip1 = -1,
		clip2 = -1,
		maxClip1 = -1,
		maxClip2 = -1,
		primaryAmmo = -1,
		secondaryAmmo = -1,
		printName = "",
		slot = 0,
		slotPosition = 0,
		holdType = "normal",
		nextPrimaryFire = 0,
		nextSecondaryFire = 0,
		lastShot = 0,
		activity = enums.ACT_RESET,
		deploySpeed = 4,
		readyAt = 0,
		spentButtons = 0,
	}) --[[@as WeaponState]]
end

return states
