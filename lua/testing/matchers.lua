-- What can be expected of a value. These are GLuaTest's, and `matchSnapshot`.

local Frame = require("testing.Frame")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local order = require("runtime.order")
local running = require("testing.running")
local stubs = require("testing.stub")
local typeName = require("runtime.arguments").typeName

local DEFAULT_TOLERANCE = 1e-5
local LONGEST_VALUE = 200
-- Drivers round differently by a level or two. Anything more is a changed pixel, and none is forgiven.
local DEFAULT_LEVELS = 2

---@class Subject
---@field value any
---@field arguments any[] What `succeed`, `err` and `errWith` call it with.
---@field count integer
---@field isNegated? boolean

---Returns whether it holds, what was expected, and optionally what was found instead of the subject itself.
---@alias Matcher fun(subject: Subject, ...: any): any, string, string?

---The numbers in a vector, an angle or a colour, and its class's name.
---@param value any
---@return number[]?
---@return string?
local function components(value)
	local kind = type(value) == "table" and getmetatable(value) == metatables.byName.Color and "Color"
		or typeName(value)
	if kind == "Color" or kind == "Vector" or kind == "Angle" then return value:ToTable(), kind end
end

---@param value any
---@param seen table<AnyTable, boolean?>
---@return string
local function describe(value, seen)
	local text, parts, class = tostring(value), components(value)
	if type(value) == "string" then return (string.gsub(string.format("%q", value), "\\\n", "\\n")) end
	if type(value) == "number" and tonumber(text) ~= value and value == value then
		return string.format("%.17g", value)
	end
	if parts then return class .. "(" .. table.concat(parts, ", ") .. ")" end
	if type(value) ~= "table" or getmetatable(value) or seen[value] then return text end
	seen[value] = true
	local fields = {}
	for key, field in order.pairs(value) do
		fields[#fields + 1] = (key == #fields + 1 and "" or tostring(key) .. "=") .. describe(field, seen)
	end
	return "{" .. table.concat(fields, ",") .. "}"
end

---@param value any
---@return string
local function show(value)
	local text = describe(value, {})
	return #text > LONGEST_VALUE and string.sub(text, 1, LONGEST_VALUE) .. "..." or text
end

---Where two values first differ, or nil.
---@param actual any
---@param expected any
---@param path string
---@param seen table<AnyTable, AnyTable>
---@return string?
local function difference(actual, expected, path, seen)
	if type(actual) ~= "table" or type(expected) ~= "table" then
		return actual ~= expected and string.format("%s is %s instead of %s", path, show(actual), show(expected))
			or nil
	end
	if seen[actual] == expected then return nil end
	seen[actual] = expected
	for _, side in ipairs({ expected, actual }) do
		for key in order.pairs(side) do
			local found = difference(actual[key], expected[key], path .. "[" .. show(key) .. "]", seen)
			if found then return found end
		end
	end
end

---@param value any
---@return number[]
local function numbersIn(value)
	if type(value) == "number" then return { value } end
	if typeName(value) == "VMatrix" then return { value:Unpack() } end
	return components(value)
		or error("aboutEqual compares numbers, vectors, angles, colours or matrices, not " .. show(value), 0)
end

---@param subject Subject
---@return boolean
---@return string
local function attempt(subject)
	if type(subject.value) ~= "function" and not stubs.isStub(subject.value) then
		error(show(subject.value) .. " is not a function to call", 0)
	end
	local ok, problem = pcall(subject.value, unpack(subject.arguments, 1, subject.count))
	return ok, tostring(problem)
end

---@param value any
---@return boolean
local function isValid(value) return value and value.IsValid and value:IsValid() or false end

---@type table<string, Matcher>
local byName = {}

function byName.equal(subject, other) return subject.value == other, show(other) end

function byName.beLessThan(subject, limit) return subject.value < limit, "less than " .. show(limit) end

function byName.beGreaterThan(subject, limit) return subject.value > limit, "greater than " .. show(limit) end

function byName.beBetween(subject, low, high)
	return subject.value >= low and subject.value <= high, "between " .. show(low) .. " and " .. show(high)
end

function byName.beTrue(subject) return subject.value == true, "true" end

function byName.beFalse(subject) return subject.value == false, "false" end

function byName.beNil(subject) return subject.value == nil, "nil" end

function byName.beNaN(subject) return subject.value ~= subject.value, "NaN" end

function byName.exist(subject) return subject.value ~= nil, "a value" end

function byName.beValid(subject) return isValid(subject.value), "something valid" end

function byName.beInvalid(subject) return not isValid(subject.value), "something invalid" end

function byName.beA(subject, kind)
	return typeName(subject.value) == kind,
		"a " .. tostring(kind),
		show(subject.value) .. ", a " .. typeName(subject.value)
end

function byName.aboutEqual(subject, other, tolerance)
	tolerance = tolerance or DEFAULT_TOLERANCE
	local actual, expected = numbersIn(subject.value), numbersIn(other)
	local holds = typeName(subject.value) == typeName(other)
	for index, value in ipairs(actual) do
		holds = holds and (value == expected[index] or math.abs(value - expected[index]) <= tolerance)
	end
	return holds, show(other) .. ", give or take " .. tolerance
end

function byName.deepEqual(subject, other)
	local found = difference(subject.value, other, "value", {})
	return not found, show(other), found and show(subject.value) .. ", where " .. found
end

function byName.succeed(subject)
	local ok, problem = attempt(subject)
	return ok, "no error", ok and "no error" or "the error " .. show(problem)
end

function byName.err(subject)
	local ok, _, found = byName.succeed(subject)
	return not ok, "an error", found
end

function byName.errWith(subject, message)
	local ok, problem = attempt(subject)
	local cause = string.gsub(problem, "^.-:%d+: ", "")
	local holds = not ok and (cause == message or problem == message)
	return holds, "the error " .. show(message), ok and "no error" or "the error " .. show(cause)
end

---With a number, at least that many times.
function byName.called(subject, times)
	if not stubs.isStub(subject.value) then error(show(subject.value) .. " is not a stub", 0) end
	local count = subject.value.callCount
	return count >= (times or 1), (times or 1) .. " or more calls", count .. " calls"
end

function byName.matchSnapshot(subject, name, options)
	local picture, buffers = subject.value, Frame.buffers[subject.value]
	if not buffers then error("matchSnapshot needs a frame from frisket.Render, not " .. tostring(picture), 0) end
	options = options or {}
	local levels, pixels = options.tolerance or DEFAULT_LEVELS, options.pixels or 0
	local mismatch = native.matchSnapshot(
		name,
		running.file,
		buffers.color,
		picture.width,
		levels,
		pixels,
		not subject.isNegated
	)
	return not mismatch, "the snapshot '" .. name .. "'", mismatch or "the same picture"
end

byName.eq, byName.beAn, byName.haveBeenCalled = byName.equal, byName.beA, byName.called

return { byName = byName, show = show }
