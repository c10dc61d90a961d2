-- `matproxy`, and the proxies that give a material a player's colours.

local check = require("standard.arguments").check

---@class MatProxyData
---@field name string
---@field init? fun(self: MatProxyData, material: IMaterial, values: table<string, any>)
---@field bind? fun(self: MatProxyData, material: IMaterial, entity?: Entity)
---@field Material? IMaterial
---@field Values? table<string, any>

---@class (partial) MatproxyLibrary
local matproxy = {}
-- The server draws nothing, and only accepts the call.
_G.matproxy = SERVER and { Add = function() end } or matproxy

---By name.
---@api client value
---@type table<string, MatProxyData>
matproxy.ProxyList = {}
---A copy for each use in a material.
---@api client value
---@type table<string, MatProxyData>
matproxy.ActiveList = {}

---@api client exact
---@param name string
---@return boolean
function matproxy.ShouldOverrideProxy(name) return matproxy.ProxyList[name] ~= nil end

---@api client exact
---@param name string
---@param use string
---@param material IMaterial
---@param values table<string, any>
function matproxy.Init(name, use, material, values)
	if not matproxy.ProxyList[name] then return end
	local proxy = table.Copy(matproxy.ProxyList[name]) --[[@as MatProxyData]]
	matproxy.ActiveList[use], proxy.Material, proxy.Values = proxy, material, values
	if proxy.init then proxy:init(material, values) end
end

---@api client exact
---@param use string
---@param material IMaterial
---@param entity? Entity
function matproxy.Call(use, material, entity)
	local proxy = matproxy.ActiveList[use]
	if proxy and proxy.bind then proxy:bind(material, entity) end
end

---Materials that use a proxy of this name already start again with the new one.
---@api client (server too) approximate It runs before the engine's proxies, and cannot replace one.
---@param proxy MatProxyData
function matproxy.Add(proxy)
	if not check(proxy, "table", 1, "Add").name or not proxy.bind then return end
	matproxy.ProxyList[proxy.name] = proxy
	for use, old in pairs(matproxy.ActiveList) do
		if old.name == proxy.name and old.Material then
			matproxy.Init(old.name, use, old.Material, old.Values or {})
		end
	end
end

---@param name string
---@param colorOf fun(entity: Entity): Vector?
local function addColorProxy(name, colorOf)
	matproxy.Add({
		name = name,
		bind = function(self, material, entity)
			local color = entity and entity:IsValid() and colorOf(entity)
			local variable = self.Values and self.Values.resultvar
			if variable and isvector(color) then material:SetVector(variable, color) end
		end,
	})
end

addColorProxy(
	"PlayerColor",
	function(entity) return entity.GetPlayerColor and entity:GetPlayerColor() or Vector(62, 88, 106) / 255 end
)
addColorProxy("PlayerWeaponColor", function(entity)
	local owner = entity:GetOwner()
	if not IsValid(owner) or not owner:IsPlayer() then return nil end
	local color = owner:GetWeaponColor() --[[@as Vector]]
	return color * (1.5 + math.sin(CurTime() * 5) / 2)
end)

return matproxy, { [matproxy.ProxyList] = 1, [matproxy.ActiveList] = 1 }
