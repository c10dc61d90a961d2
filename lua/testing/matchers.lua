-- What can be expected of a value. These are GLuaTest's, and `matchSnapshot`.

local Frame = require("testing.Frame")
local metatables = require("engine.metatables")
local native = require("runtime.native")
local options = require("testing.options")
local order = require("runtime.order")
local running = require("testing.world.running")
local stubs = require("testing.stub")
local typeName = require("runtime.arguments").typeName

local DEFAULT_TOLERANCE = 1e-5
local LONGEST_VALUE = 200
-- How many levels up the stack an error is likely to point.
local DEEPEST_BLAME = 16
-- Drivers round differently by a level or two. Anything more is a changed pixel, and none is forgiven.
local DEFAULT_LEVELS = 2
local SNAPSHOT_OPTIONS = { tolerance = "number", pixels = "number" }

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

---An error's text without the position that Lua put before it: that of a file, or of a function on the stack.
---@param text string
---@return string
local function withoutPosition(text)
	local source, line, cause = string.match(text, "^([^\n]-):(%d+): (.*)$")
	if not (source and cause) then return text end
	if string.find(source, "%.lua$") then return cause end
	for level = 2, DEEPEST_BLAME do
		local info = debug.getinfo(level, "Sl")
		if info and info.short_src == source and info.currentline == tonumber(line) then return cause end
	end
	return text
end

---Calls the subject. Returns whether it succeeded, and else its error, with and without the position.
---@param subject Subject
---@return boolean
---@return string
---@return string
local function attempt(subject)
	if type(subject.value) ~= "function" and not stubs.isStub(subject.value) then
		error(show(subject.value) .. " is not a function to call", 0)
	end
	local cause
	---@param problem any
	---@return any
	local function noteCause(problem)
		cause = type(problem) == "string" and withoutPosition(problem) or nil
		return problem
	end
	local ok, problem = xpcall(subject.value, noteCause, unpack(subject.arguments, 1, subject.count))
	return ok, tostring(problem), cause or withoutPosition(tostring(problem))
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
		local wanted = expected[index] or math.huge
		holds = holds and (value == wanted or math.abs(value - wanted) <= tolerance)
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

---Its negation needs an error too, only another one.
function byName.errWith(subject, message)
	local ok, problem, cause = attempt(subject)
	if ok then
		local wanted = subject.isNegated and "that error, but some error" or "the error " .. show(message)
		return subject.isNegated, wanted, "no error"
	end
	return cause == message or problem == message, "the error " .. show(message), "the error " .. show(cause)
end

---With a number, at least that many times. Its negation ignores the number, and wants no call at all.
function byName.called(subject, times)
	if not stubs.isStub(subject.value) then error(show(subject.value) .. " is not a stub", 0) end
	local count, least = subject.value.callCount, not subject.isNegated and times or 1
	return count >= least, least .. " or more calls", count .. " calls"
end

function byName.matchSnapshot(subject, name, given)
	local picture = subject.value
	local buffers = Frame.buffers[picture]
	if not buffers then error("matchSnapshot needs a frame from frisket.Render, not " .. tostring(picture), 0) end
	given = given or {}
	local complaint = type(given) ~= "table" and "matchSnapshot's options are a table, not " .. show(given)
		or options.complaintAbout(given, SNAPSHOT_OPTIONS)
	if complaint then error(complaint, 0) end
	local levels, pixels = given.tolerance or DEFAULT_LEVELS, given.pixels or 0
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
