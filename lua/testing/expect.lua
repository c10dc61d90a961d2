-- `expect`, with GLuaTest's expectations.
local lib = ...

local DEFAULT_TOLERANCE = 1e-5
local LONGEST_VALUE = 200

local function show(value)
	local text = tostring(value)
	if type(value) == "string" then
		text = ("%q"):format(value):gsub("\\\n", "\\n")
	elseif type(value) == "number" and tonumber(text) ~= value and value == value then
		text = ("%.17g"):format(value)
	elseif IsColor(value) or isvector(value) or isangle(value) then
		text = (IsColor(value) and "Color" or type(value)) .. "(" .. table.concat(value:ToTable(), ", ") .. ")"
	elseif type(value) == "table" and not getmetatable(value) then
		text = table.ToString(value):gsub(",}", "}")
	end
	return #text > LONGEST_VALUE and text:sub(1, LONGEST_VALUE) .. "..." or text
end

---Where two values first differ, or nil.
local function difference(actual, expected, path, seen)
	if type(actual) ~= "table" or type(expected) ~= "table" then
		return actual ~= expected and ("%s is %s instead of %s"):format(path, show(actual), show(expected)) or nil
	end
	if seen[actual] == expected then return nil end
	seen[actual] = expected
	for _, side in ipairs({ expected, actual }) do
		for key in pairs(side) do
			local found = difference(actual[key], expected[key], path .. "[" .. show(key) .. "]", seen)
			if found then return found end
		end
	end
end

local function components(value)
	if type(value) == "number" then return { value } end
	if ismatrix(value) then return { value:Unpack() } end
	if IsColor(value) or isvector(value) or isangle(value) then return value:ToTable() end
	error("aboutEqual compares numbers, vectors, angles, colours or matrices, not " .. show(value), 0)
end

local function attempt(subject)
	if not isfunction(subject.value) and not lib.stubs[subject.value] then
		error(show(subject.value) .. " is not a function to call", 0)
	end
	local ok, problem = pcall(subject.value, unpack(subject.arguments, 1, subject.count))
	return ok, tostring(problem)
end

---Each returns whether it holds, what was expected, and optionally what was found instead of the subject itself.
local MATCHERS = {
	equal = function(subject, other) return subject.value == other, show(other) end,
	beLessThan = function(subject, limit) return subject.value < limit, "less than " .. show(limit) end,
	beGreaterThan = function(subject, limit) return subject.value > limit, "greater than " .. show(limit) end,
	beBetween = function(subject, low, high)
		return subject.value >= low and subject.value <= high, ("between %s and %s"):format(show(low), show(high))
	end,
	beTrue = function(subject) return subject.value == true, "true" end,
	beFalse = function(subject) return subject.value == false, "false" end,
	beNil = function(subject) return subject.value == nil, "nil" end,
	beNaN = function(subject) return subject.value ~= subject.value, "NaN" end,
	exist = function(subject) return subject.value ~= nil, "a value" end,
	beValid = function(subject) return IsValid(subject.value), "something valid" end,
	beInvalid = function(subject) return not IsValid(subject.value), "something invalid" end,
	beA = function(subject, kind)
		return type(subject.value) == kind,
			"a " .. tostring(kind),
			("%s, a %s"):format(show(subject.value), type(subject.value))
	end,
}

function MATCHERS.aboutEqual(subject, other, tolerance)
	tolerance = tolerance or DEFAULT_TOLERANCE
	local actual, expected = components(subject.value), components(other)
	local holds = type(subject.value) == type(other)
	for index, value in ipairs(actual) do
		holds = holds and (value == expected[index] or math.abs(value - expected[index]) <= tolerance)
	end
	return holds, ("%s, give or take %s"):format(show(other), tolerance)
end

function MATCHERS.deepEqual(subject, other)
	local found = difference(subject.value, other, "value", {})
	return not found, show(other), found and show(subject.value) .. ", where " .. found
end

function MATCHERS.succeed(subject)
	local ok, problem = attempt(subject)
	return ok, "no error", ok and "no error" or "the error " .. show(problem)
end

function MATCHERS.err(subject)
	local ok, _, found = MATCHERS.succeed(subject)
	return not ok, "an error", found
end

function MATCHERS.errWith(subject, message)
	local ok, problem = attempt(subject)
	local cause = problem:gsub("^.-:%d+: ", "")
	return not ok and (cause == message or problem == message),
		"the error " .. show(message),
		ok and "no error" or "the error " .. show(cause)
end

---With a number, at least that many times.
function MATCHERS.called(subject, times)
	if not lib.stubs[subject.value] then error(show(subject.value) .. " is not a stub", 0) end
	local count = subject.value.callCount
	return count >= (times or 1), (times or 1) .. " or more calls", count .. " calls"
end

MATCHERS.eq, MATCHERS.beAn, MATCHERS.haveBeenCalled = MATCHERS.equal, MATCHERS.beA, MATCHERS.called
lib.matchers = MATCHERS

local function expectations(subject, isNegated)
	return setmetatable({}, {
		__index = function(_, name)
			local matcher = MATCHERS[name] or error("there is no expectation named '" .. tostring(name) .. "'", 2)
			return function(...)
				subject.isNegated = isNegated
				local holds, expected, actual = matcher(subject, ...)
				if (holds and true or false) ~= isNegated then return end
				local message = ("expectation failed: %s.%s\nexpected: %s%s\n  actual: %s"):format(
					isNegated and "toNot" or "to",
					name,
					isNegated and "not " or "",
					expected,
					actual or show(subject.value)
				)
				error(setmetatable({ message = message }, lib.Failure))
			end
		end,
	})
end

---Further arguments are passed to the subject by `succeed`, `err` and `errWith`.
---@param value any
---@param ... any
---@return table
function expect(value, ...)
	local subject = { value = value, arguments = { ... }, count = select("#", ...) }
	local positive, negative = expectations(subject, false), expectations(subject, true)
	return { to = positive, was = positive, toNot = negative, notTo = negative, wasNot = negative }
end
