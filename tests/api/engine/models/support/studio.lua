-- Builds MDL, VVD, VTX and ANI files from a description, and mounts them. Numbers of bones and the like count from 0.
-- It shares nothing with the reader: every offset is written out here.

local studio = {}

-- The units of a track's numbers.
local POSITION_UNIT, ANGLE_UNIT = 1 / 128, 1 / 8192

local File = {}
File.__index = File

local function newFile() return setmetatable({ size = 0 }, File) end

function File:reserve(size)
	for at = self.size + 1, self.size + size do
		self[at] = "\0"
	end
	self.size = self.size + size
	return self.size - size
end

function File:bytes(at, text)
	for index = 1, #text do
		self[at + index] = text:sub(index, index)
	end
end

function File:integers(size, at, ...)
	for index, value in ipairs({ ... }) do
		for byte = 1, size do
			self[at + size * (index - 1) + byte] = string.char(math.floor(value / 256 ^ (byte - 1)) % 256)
		end
	end
end

function File:words(at, ...) self:integers(4, at, ...) end

local function floatBits(value, exponentBits, fractionBits)
	if value == 0 then return 0 end
	local fraction, exponent = math.frexp(math.abs(value))
	local head = (value < 0 and 2 ^ exponentBits or 0) + exponent + 2 ^ (exponentBits - 1) - 2
	return head * 2 ^ fractionBits + math.floor((2 * fraction - 1) * 2 ^ fractionBits + 0.5)
end

function File:floats(at, ...)
	for index, value in ipairs({ ... }) do
		self:words(at + 4 * (index - 1), floatBits(value, 8, 23))
	end
end

function File:name(base, at, text)
	local place = self:reserve(#text + 1)
	self:bytes(place, text)
	self:words(at, place - base)
end

-- Adds an array, and returns where it starts.
function File:add(list, size, write)
	local first = self:reserve(#list * size)
	for index, item in ipairs(list) do
		write(first + (index - 1) * size, item, index - 1)
	end
	return first
end

-- The same, with its count at `at` and its offset from `base` after that.
function File:array(base, at, list, size, write)
	self:words(at, #(list or {}), self:add(list or {}, size, write) - base)
end

function File:translation(at, offset) self:floats(at, 1, 0, 0, offset.x, 0, 1, 0, offset.y, 0, 0, 1, offset.z) end

local function yawQuaternion(degrees) return 0, 0, math.sin(math.rad(degrees / 2)), math.cos(math.rad(degrees / 2)) end

local function writeDriver(mdl, bone, driver)
	local at = mdl:reserve(12)
	mdl:words(bone + 164, 2, at - bone)
	mdl:words(at, driver.control)
	mdl:array(at, at + 4, driver.triggers, 48, function(place, trigger)
		mdl:floats(place, 1 / math.rad(trigger.tolerance), yawQuaternion(trigger.yaw))
		mdl:floats(place + 20, trigger.position:Unpack())
		mdl:floats(place + 32, yawQuaternion(0))
	end)
end

-- A bone is `{ name, parent, position }`, and rests unturned.
local function writeSkeleton(mdl, model)
	local origins = { [-1] = Vector() }
	mdl:array(0, 156, model.bones, 216, function(at, bone, number)
		local name, parent, position = unpack(bone)
		origins[number] = origins[parent] + position
		mdl:name(at, at, name)
		mdl:words(at + 4, parent)
		mdl:floats(at + 32, position.x, position.y, position.z, yawQuaternion(0))
		mdl:floats(at + 72, POSITION_UNIT, POSITION_UNIT, POSITION_UNIT, ANGLE_UNIT, ANGLE_UNIT, ANGLE_UNIT)
		mdl:translation(at + 96, -origins[number])
		mdl:words(at + 160, BONE_USED_BY_HITBOX)
		mdl:name(at, at + 176, "metal")
		mdl:words(at + 180, CONTENTS_GRATE)
		if bone.driver then writeDriver(mdl, at, bone.driver) end
	end)
	mdl:array(0, 240, model.attachments, 92, function(at, attachment)
		mdl:name(at, at, attachment[1])
		mdl:words(at + 8, attachment[2])
		mdl:translation(at + 12, attachment[3])
	end)
	mdl:array(0, 172, model.hitboxSets, 12, function(at, set)
		mdl:name(at, at, set.name)
		mdl:array(at, at + 4, set, 68, function(place, box)
			mdl:words(place, box.bone, box.group)
			mdl:floats(place + 8, box.mins:Unpack())
			mdl:floats(place + 20, box.maxs:Unpack())
		end)
	end)
end

-- Runs of up to four frames, without the values that repeat at their ends.
local function writeRuns(file, values)
	for first = 1, #values, 4 do
		local run = { unpack(values, first, math.min(first + 3, #values)) }
		local frames = #run
		while #run > 1 and run[#run] == run[#run - 1] do
			run[#run] = nil
		end
		local at = file:reserve(2 + 2 * #run)
		file:integers(1, at, #run, frames)
		file:integers(2, at + 2, unpack(run))
	end
end

local function writeComponents(file, at, motion, unit, first, last)
	for axis = 1, 3 do
		local values, moves = {}, false
		for frame = first, last do
			values[#values + 1] = math.floor(motion(frame)[axis] / unit + 0.5)
			moves = moves or values[#values] ~= 0
		end
		if moves then
			file:integers(2, at + 2 * (axis - 1), file.size - at)
			writeRuns(file, values)
		end
	end
end

-- `turn` and `move` give a frame's degrees about X, Y and Z, and its offset. `yaw` and `position` are fixed.
local function writeTrack(file, track, isDelta, first, last)
	local at = file:reserve(4)
	local rotation = (track.turn or track.yaw) and file:reserve(6)
	local position = (track.move or track.position) and file:reserve(6)
	local flags = (track.position and 1 or track.move and 4 or 0) + (track.yaw and 2 or track.turn and 8 or 0)
	file:integers(1, at, track.bone, flags + (isDelta and 0x10 or 0))
	if track.yaw then
		file:integers(
			2,
			rotation,
			32768,
			32768,
			math.floor((select(3, yawQuaternion(track.yaw)) + 1) * 16384 + 0.5)
		)
	end
	for axis = 1, track.position and 3 or 0 do
		file:integers(2, position + 2 * (axis - 1), floatBits(track.position[axis], 5, 10))
	end
	if track.turn then writeComponents(file, rotation, track.turn, math.deg(ANGLE_UNIT), first, last) end
	if track.move then writeComponents(file, position, track.move, POSITION_UNIT, first, last) end
	return at
end

local function writeClip(mdl, ani, at, clip)
	local frames, length = clip.frames or 1, clip.sectionFrames
	local function writeSection(place, first, last)
		local file, start = clip.isInAni and ani or mdl, clip.isInAni and 16 or at
		mdl:words(place, clip.isInAni and 1 or 0, #clip > 0 and file.size - start or 0)
		for index, track in ipairs(clip) do
			local written = writeTrack(file, track, clip.isDelta, first, last)
			if index < #clip then file:integers(2, written + 2, file.size - written) end
		end
	end
	mdl:name(at, at + 4, clip.name or "clip")
	mdl:floats(at + 8, clip.fps or 10)
	mdl:words(at + 12, clip.flags or clip.isDelta and 4 or 0, frames)
	mdl:array(at, at + 20, { clip.travel }, 44, function(place, travel) mdl:floats(place + 32, travel:Unpack()) end)
	if not length then return writeSection(at + 52, 0, frames - 1) end
	local count = math.floor(frames / length) + 2
	local sections = mdl:reserve(8 * count)
	mdl:words(at + 80, sections - at, length)
	for index = 0, count - 1 do
		local first = math.min(index * length, frames - 1)
		-- Only the last section may be asked for the last frame.
		writeSection(
			sections + 8 * index,
			first,
			math.min(first + length, frames - (index == count - 1 and 1 or 2))
		)
	end
end

-- An axis is `{ parameter, from, to, count }`.
local function writeSequence(mdl, at, sequence, model)
	local function writeFloats(list)
		return mdl:add(list, 4, function(place, value) mdl:floats(place, value) end) - at
	end
	mdl:name(at, at + 4, sequence.label)
	mdl:name(at, at + 8, sequence.activity or "")
	mdl:words(at + 12, sequence.flags or 0, -1, sequence.weight or 1)
	mdl:floats(at + 32, unpack(sequence.bounds or {}))
	mdl:words(at + 60, mdl:add(sequence, 2, function(place, clip) mdl:integers(2, place, clip) end) - at)
	for index = 0, 1 do
		local parameter, from, to, count = unpack((sequence.axes or {})[index + 1] or { -1, 0, 0, 1 })
		mdl:words(at + 68 + 4 * index, #sequence > 0 and count or 0)
		mdl:words(at + 76 + 4 * index, parameter)
		mdl:floats(at + 84 + 4 * index, from)
		mdl:floats(at + 92 + 4 * index, to)
	end
	mdl:array(at, at + 148, sequence.layers, 24, function(place, layer)
		mdl:integers(2, place, layer.sequence, layer.parameter or 0)
		mdl:words(place + 4, layer.flags or 0)
		mdl:floats(place + 8, unpack(layer))
	end)
	local weights = {}
	for number = 1, #model.bones do
		weights[number] = sequence.boneWeights and sequence.boneWeights[number] or 1
	end
	mdl:words(at + 156, writeFloats(weights), sequence.keys and writeFloats(sequence.keys) or 0)
	mdl:words(at + 180, sequence.cycleParameter or 0)
end

local function writeAnimations(mdl, ani, stem, model)
	mdl:array(0, 180, model.clips, 100, function(at, clip) writeClip(mdl, ani, at, clip) end)
	mdl:array(0, 188, model.sequences, 212, function(at, sequence) writeSequence(mdl, at, sequence, model) end)
	mdl:array(0, 300, model.parameters, 20, function(at, parameter)
		mdl:name(at, at, parameter[1])
		mdl:floats(at + 8, unpack(parameter, 2))
	end)
	mdl:array(0, 336, model.includes, 8, function(at, path) mdl:name(at, at + 4, path) end)
	if ani.size == 16 then return end
	mdl:name(0, 348, stem .. ".ani")
	mdl:array(0, 352, { { 0, 0 }, { 16, ani.size } }, 8, function(at, block) mdl:words(at, unpack(block)) end)
end

-- A vertex is `{ position, bone, share, bone, share... }`.
local function writeVertices(vvd, vertices)
	return vvd:add(vertices, 48, function(at, vertex)
		for index = 0, (#vertex - 3) / 2 do
			vvd:integers(1, at + 12 + index, vertex[2 * index + 2])
			vvd:floats(at + 4 * index, vertex[2 * index + 3])
		end
		vvd:integers(1, at + 15, (#vertex - 1) / 2)
		vvd:floats(at + 16, vertex[1].x, vertex[1].y, vertex[1].z, -1, 0, 0, 0.25, 0.75)
	end)
end

local function writeStrips(vtx, at, choice)
	vtx:array(at, at, { choice }, 12, function(level)
		vtx:array(level, level, { choice.vertices }, 9, function(mesh)
			vtx:array(mesh, mesh, { choice }, 25, function(group)
				vtx:array(
					group,
					group,
					choice.vertices,
					9,
					function(place, _, index) vtx:integers(2, place + 4, index) end
				)
				vtx:array(
					group,
					group + 8,
					choice.indices,
					2,
					function(place, index) vtx:integers(2, place, index) end
				)
			end)
		end)
	end)
end

-- A body group is a list of choices, each with a name, and with vertices and indices unless it is blank.
local function writeBody(mdl, vvd, vtx, model)
	mdl:array(0, 204, { model.material or "color" }, 64, function(at, name) mdl:name(at, at, name) end)
	mdl:array(0, 232, model.bodyGroups, 16, function(at, group)
		mdl:name(at, at, group.name)
		local first = mdl:add(group, 148, function(place, choice)
			mdl:bytes(place, choice.name)
			mdl:words(place + 84, writeVertices(vvd, choice.vertices or {}) - 64)
			mdl:array(
				place,
				place + 72,
				{ choice.vertices },
				116,
				function(mesh, vertices) mdl:words(mesh + 8, #vertices) end
			)
		end)
		mdl:words(at + 4, #group, 1, first - at)
	end)
	vvd:words(16, (vvd.size - 64) / 48)
	vvd:words(56, 64)
	vtx:array(0, 28, model.bodyGroups, 8, function(at, group)
		vtx:array(at, at, group, 8, function(place, choice) writeStrips(vtx, place, choice) end)
	end)
end

-- The files' contents by their endings.
function studio.compile(stem, model)
	local files = {}
	local function start(ending, signature, size)
		files[ending] = newFile()
		files[ending]:bytes(files[ending]:reserve(size), signature)
		return files[ending]
	end
	local mdl = start("mdl", "IDST\48", 408)
	writeSkeleton(mdl, model)
	writeAnimations(mdl, start("ani", "IDAG", 16), stem, model)
	if model.bodyGroups then writeBody(mdl, start("vvd", "IDSV", 64), start("dx90.vtx", "\7", 36), model) end
	for ending, written in pairs(files) do
		files[ending] = table.concat(written)
	end
	return files
end

-- Mounts a model as `models/studio/NAME.mdl`, and returns that path. `spoil` may change the files first.
function studio.mount(name, model, spoil)
	local stem = "models/studio/" .. name
	local files, index, contents = studio.compile(stem, model), newFile(), {}
	if spoil then spoil(files) end
	for ending, bytes in SortedPairs(files) do
		contents[#contents + 1] = bytes
		local path = stem .. "." .. ending .. "\0"
		local at = index:reserve(16 + #path)
		index:words(at, #contents)
		index:bytes(at + 4, path)
		index:words(at + 4 + #path, #bytes, 0, tonumber(util.CRC(bytes)))
	end
	local header = "GMAD\3" .. ("\0"):rep(17) .. "title\0{}\0author\0\1\0\0\0"
	file.Write(name .. ".dat", header .. table.concat(index) .. "\0\0\0\0" .. table.concat(contents))
	assert(game.MountGMA("data/" .. name .. ".dat"))
	return stem .. ".mdl"
end

return studio
