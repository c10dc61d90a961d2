-- The player's weapons and ammunition: numbers for a HUD to read. Nothing is fired or drawn.
local lib, realm = ...

local world, recordOf, entityOf = lib.world, realm.recordOf, realm.entityOf
local PLAYER, WEAPON = realm.metatables.Player, realm.metatables.Weapon

-- Name, slot, hold type, clip size, and primary and secondary ammunition.
local STOCK = {
	weapon_crowbar = { "Crowbar", 0, "melee" },
	weapon_physgun = { "Physics Gun", 0, "physgun" },
	weapon_physcannon = { "Gravity Gun", 0, "physgun" },
	weapon_pistol = { "9mm Pistol", 1, "pistol", 18, "Pistol" },
	weapon_357 = { ".357 Magnum", 1, "revolver", 6, "357" },
	weapon_smg1 = { "SMG", 2, "smg", 45, "SMG1", "SMG1_Grenade" },
	weapon_ar2 = { "Pulse Rifle", 2, "ar2", 30, "AR2", "AR2AltFire" },
	weapon_shotgun = { "Shotgun", 3, "shotgun", 6, "Buckshot" },
	weapon_crossbow = { "Crossbow", 3, "crossbow", 1, "XBowBolt" },
	weapon_frag = { "Grenade", 4, "grenade", -1, "Grenade" },
	weapon_rpg = { "RPG", 4, "rpg", -1, "RPG_Round" },
}

realm.defineProperties(WEAPON, {
	{ "Clip1", "SetClip1", "clip1", -1 },
	{ "Clip2", "SetClip2", "clip2", -1 },
	{ "GetMaxClip1", "SetMaxClip1", "maxClip1", -1 },
	{ "GetMaxClip2", "SetMaxClip2", "maxClip2", -1 },
	{ "GetPrimaryAmmoType", false, "primaryAmmo", -1 },
	{ "GetSecondaryAmmoType", false, "secondaryAmmo", -1 },
	{ "GetPrintName", "SetPrintName", "printName", "" },
	{ "GetSlot", false, "slot", 0 },
	{ "GetSlotPos", false, "slotPosition", 0 },
	{ "GetHoldType", "SetHoldType", "holdType", "normal" },
	{ "GetNextPrimaryFire", "SetNextPrimaryFire", "nextPrimaryFire", 0 },
	{ "GetNextSecondaryFire", "SetNextSecondaryFire", "nextSecondaryFire", 0 },
	{ "LastShootTime", "SetLastShootTime", "lastShot", 0 },
})
lib.approximate("Weapon:", "SetMaxClip1 SetMaxClip2 SetPrintName", "Frisket's own, to set what a HUD reads.")
lib.fixed(realm, "Weapon:", "IsCarriedByLocalPlayer IsWeaponVisible AllowsAutoSwitchFrom AllowsAutoSwitchTo", true)
lib.fixed(realm, "Weapon:", "GetWeight GetActivity", 0)
WEAPON.GetWeaponWorldModel = realm.metatables.Entity.GetModel
lib.fixed(realm, "Weapon:", "GetWeaponViewModel", "")
lib.inert(realm, "Weapon:", "SendWeaponAnim SetDeploySpeed DefaultReload CallOnClient")

local function ammoId(kind) return type(kind) == "string" and game.GetAmmoID(kind) or kind end

---@param kind integer|string
---@return integer
function PLAYER:GetAmmoCount(kind) return recordOf(self).ammo[ammoId(kind)] or 0 end

---@param count integer
---@param kind integer|string
function PLAYER:SetAmmo(count, kind) recordOf(self).ammo[ammoId(kind)] = lib.check(count, "number", 1, "SetAmmo") end

---@param count integer
---@param kind integer|string
---@return integer
function PLAYER:GiveAmmo(count, kind)
	self:SetAmmo(self:GetAmmoCount(kind) + count, kind)
	return count
end

---@param count integer
---@param kind integer|string
function PLAYER:RemoveAmmo(count, kind) self:SetAmmo(math.max(self:GetAmmoCount(kind) - count, 0), kind) end

---@return table
function PLAYER:GetAmmo() return table.Copy(recordOf(self).ammo) end

---@return boolean
function WEAPON:HasAmmo()
	return self:GetPrimaryAmmoType() == -1
		or self:Clip1() > 0
		or self:GetOwner():GetAmmoCount(self:GetPrimaryAmmoType()) > 0
end

---@return Weapon[]
function PLAYER:GetWeapons()
	local held = {}
	for _, record in ipairs(world.records) do
		if record.kind == "Weapon" and entityOf(record):GetOwner() == self then held[#held + 1] = entityOf(record) end
	end
	return held
end

---@param class string
---@return Weapon
function PLAYER:GetWeapon(class)
	for _, weapon in ipairs(self:GetWeapons()) do
		if weapon:GetClass() == class then return weapon end
	end
	return NULL
end

---@param class string
---@return boolean
function PLAYER:HasWeapon(class) return self:GetWeapon(class):IsValid() end

realm.defineProperties(PLAYER, {
	{ "GetActiveWeapon", "SetActiveWeapon", "activeWeapon", NULL },
	{ "GetPreviousWeapon", false, "previousWeapon", NULL },
})

---@param class string
function PLAYER:SelectWeapon(class)
	if not self:HasWeapon(class) then return end
	recordOf(self).previousWeapon = recordOf(self).activeWeapon
	self:SetActiveWeapon(self:GetWeapon(class))
end

---@param class string
---@return Weapon
function PLAYER:Give(class)
	if self:HasWeapon(lib.check(class, "string", 1, "Give")) then return self:GetWeapon(class) end
	local record, stock = world.create(class, "Weapon"), STOCK[class] or { class }
	record.printName, record.slot, record.holdType, record.clip1, record.maxClip1 =
		stock[1], stock[2], stock[3], stock[4], stock[4]
	record.primaryAmmo, record.secondaryAmmo = ammoId(stock[5]), ammoId(stock[6])
	record.modelPath = "models/weapons/w_" .. class:gsub("^weapon_", "") .. ".mdl"
	local weapon = entityOf(record)
	weapon:SetOwner(self)
	if not self:GetActiveWeapon():IsValid() then self:SetActiveWeapon(weapon) end
	return weapon
end
lib.approximate("Player:", "Give", "Knows the clips and ammunition of Half-Life 2's weapons; any other class has none.")

---@param class string
function PLAYER:StripWeapon(class) SafeRemoveEntity(self:GetWeapon(class)) end

function PLAYER:StripWeapons()
	for _, weapon in ipairs(self:GetWeapons()) do
		weapon:Remove()
	end
end

local scripted = lib.remember({}, 1)
weapons = {}

---@param class table
---@param name string
function weapons.Register(class, name)
	class.ClassName, scripted[name] = name, class
end
lib.approximate("weapons.", "Register", "Only stores the class; scripted weapons do not run.")

---@param name string
---@return table?
function weapons.GetStored(name) return scripted[name] end

---@param name string
---@return table?
function weapons.Get(name) return table.Copy(scripted[name]) end

---@return table[]
function weapons.GetList() return table.ClearKeys(scripted) end

if not realm.isServer then
	for class, stock in pairs(STOCK) do
		language.Add(class, stock[1])
	end
	realm.localPlayer:Give("weapon_smg1")
	realm.localPlayer:SetAmmo(135, "SMG1")
	realm.localPlayer:SetAmmo(2, "SMG1_Grenade")
end
