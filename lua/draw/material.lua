-- Making materials, and the methods of materials and textures that return colours.
local lib, client = ...

local native, check = lib.native, lib.check
local MATERIAL, TEXTURE = lib.metatables.IMaterial, lib.metatables.ITexture
lib.metatables.Model = nil

---The second result is how long loading took, which on the simulated clock is no time.
---@param name string
---@param keywords? string
---@return IMaterial
---@return number
function Material(name, keywords)
	return native.Material(name, type(keywords) == "string" and keywords or nil), 0
end
lib.approximate("", "Material", "The game's own materials are generated likenesses, or missing.")

local function describe(shader, settings, depth)
	local material = { shader = tostring(shader), parameters = {}, proxies = {} }
	for name, value in pairs(settings) do
		if IsColor(value) then value = ("{%s %s %s}"):format(value:Unpack()) end
		if type(value) ~= "table" then
			table.insert(material.parameters, { name = name, value = value })
		elseif tostring(name):lower() == "proxies" and depth == 0 then
			for proxy, inner in pairs(value) do
				if type(inner) == "table" then table.insert(material.proxies, describe(tostring(proxy):lower(), inner, 1)) end
			end
		end
	end
	return material
end

---@param name string
---@param shader string
---@param settings? table
---@return IMaterial
function CreateMaterial(name, shader, settings)
	settings = check(settings or {}, "table", 3, "CreateMaterial")
	return (native.CreateMaterial(name, shader, describe(shader, settings, 0)))
end
lib.approximate("", "CreateMaterial", "Only some shaders and proxies are known: see the porting guide.")

---@param x integer
---@param y integer
---@return Color
function TEXTURE:GetColor(x, y)
	return Color(native.GetColor(self, x, y))
end

---@param x integer
---@param y integer
---@return Color
function MATERIAL:GetColor(x, y)
	local texture = self:GetTexture("$basetexture")
	return texture and texture:GetColor(x, y) or Color(255, 255, 255)
end

function MATERIAL:__tostring()
	return "Material [" .. self:GetName() .. "]"
end

function TEXTURE:__tostring()
	return "Texture [" .. self:GetName() .. "]"
end

lib.inert(client, "ITexture:", "Download")
