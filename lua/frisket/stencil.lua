-- Stencil states as tables, one-bit layers, and the stencil systems of Unity, NIF and WebGL.
-- It uses only the game's `render` library, so this file can be copied into an addon as it is.
-- From Frisket, under the MIT or the Apache-2.0 licence.
--
--   local stencil = include("frisket/stencil.lua")
--   stencil.Clear()
--   stencil.Set({ 1 }, drawMask)
--   stencil.Test({ 1 }, drawContent, true)

local band, bor, bnot = bit.band, bit.bor, bit.bnot

local stencil = {}

---@class StencilFace
---@field compare? integer A `STENCIL_` comparison, with the reference on its left. Default ALWAYS.
---@field pass? integer A `STENCIL_` operation. Default KEEP, as for the next two.
---@field fail? integer
---@field zfail? integer

---@class StencilState: StencilFace
---@field enabled? boolean Default true.
---@field reference? integer Default 0.
---@field testMask? integer Default 255.
---@field writeMask? integer Default 255.
---@field colorWrite? boolean Default true.
---@field alphaWrite? boolean By default it goes with the colour, and with the material.
---@field depthWrite? boolean By default the material decides.
---@field faces? "front"|"back"|"both" Front is clockwise. Default "front", or "both" if `back` is given.
---@field back? StencilFace For back faces. What it leaves out is as for front faces.
---@field queue? number The order for `stencil.Queue`. Default 2000.

local function refuse(message, ...) error("stencil: " .. message:format(...), 0) end

local function quoted(value) return "'" .. tostring(value) .. "'" end

local function checkTable(value, what)
	return type(value) == "table" and value or refuse("%s is a table, not %s", what, quoted(value))
end

local function checkKeys(tbl, known, what)
	for key in pairs(checkTable(tbl, what)) do
		if tostring(key):find(" ") or not known:find(" " .. tostring(key) .. " ", 1, true) then
			refuse("unknown keyword %s in %s", quoted(key), what)
		end
	end
end

local function integer(value, low, high, what)
	if type(value) ~= "number" or value % 1 ~= 0 or value < low or value > high then
		refuse("%s is a whole number from %d to %.0f, not %s", what, low, high, quoted(value))
	end
	return value
end

local function either(value, default)
	if value == nil then return default end
	return value
end

-- States

local STATE_KEYS =
	" enabled reference testMask writeMask compare pass fail zfail colorWrite alphaWrite depthWrite faces back queue "
local SWITCHES = { "enabled", "colorWrite", "alphaWrite", "depthWrite" }
local FACE_DEFAULTS = { compare = STENCIL_ALWAYS, pass = STENCIL_KEEP, fail = STENCIL_KEEP, zfail = STENCIL_KEEP }
local CULL_MODES = { front = MATERIAL_CULLMODE_CCW, back = MATERIAL_CULLMODE_CW, both = MATERIAL_CULLMODE_NONE or 2 }

local function completeFace(face, defaults)
	local filled = {}
	for key, default in pairs(defaults) do
		filled[key] = integer(face[key] or default, 1, 8, key)
	end
	return filled
end

local function complete(state)
	checkKeys(state, STATE_KEYS, "a state")
	checkKeys(state.back or {}, " compare pass fail zfail ", "`back`")
	for _, key in ipairs(SWITCHES) do
		if state[key] and state[key] ~= true then refuse("%s is true or false, not %s", key, quoted(state[key])) end
	end
	local front, faces = completeFace(state, FACE_DEFAULTS), state.faces or (state.back and "both" or "front")
	if not CULL_MODES[faces] then refuse("faces is 'front', 'back' or 'both', not %s", quoted(faces)) end
	return {
		enabled = state.enabled ~= false,
		reference = integer(state.reference or 0, 0, 255, "reference"),
		testMask = integer(state.testMask or 255, 0, 255, "testMask"),
		writeMask = integer(state.writeMask or 255, 0, 255, "writeMask"),
		colorWrite = state.colorWrite ~= false,
		alphaWrite = state.alphaWrite,
		depthWrite = state.depthWrite,
		front = front,
		back = completeFace(state.back or {}, front),
		faces = faces,
	}
end

---Frisket can give back faces a state of their own. The game cannot.
local function backFaceSetter() return type(frisket) == "table" and frisket.SetStencilBackFace or nil end

local function apply(state, faces)
	local face, back, setBackFace = faces == "back" and state.back or state.front, state.back, backFaceSetter()
	render.SetStencilEnable(state.enabled)
	render.SetStencilReferenceValue(state.reference)
	render.SetStencilTestMask(state.testMask)
	render.SetStencilWriteMask(state.writeMask)
	render.SetStencilCompareFunction(face.compare)
	render.SetStencilPassOperation(face.pass)
	render.SetStencilFailOperation(face.fail)
	render.SetStencilZFailOperation(face.zfail)
	if setBackFace then
		if faces == "both" then
			setBackFace(back.compare, back.fail, back.zfail, back.pass)
		else
			setBackFace()
		end
	end
	render.CullMode(CULL_MODES[faces])
	render.OverrideColorWriteEnable(not state.colorWrite, state.colorWrite)
	render.OverrideAlphaWriteEnable(state.alphaWrite ~= nil or not state.colorWrite, state.alphaWrite or false)
	render.OverrideDepthEnable(state.depthWrite ~= nil, state.depthWrite or false)
end

-- The game has no way to read its state, so outside every call "restored" means the start-up values.
local NO_LAYERS = { mask = 0, value = 0 }
local active = { state = complete({ enabled = false }), faces = "front", layers = NO_LAYERS }

local function run(state, layers, draw)
	if type(draw) ~= "function" then refuse("draw is a function, not %s", quoted(draw)) end
	local outer, ok, problem = active, true, nil
	for _, faces in ipairs(state.faces == "both" and not backFaceSetter() and { "back", "front" } or { state.faces }) do
		if ok then
			active = { state = state, faces = faces, layers = layers }
			apply(state, faces)
			ok, problem = pcall(draw)
		end
	end
	active = outer
	apply(outer.state, outer.faces)
	if not ok then error(problem, 0) end
end

---Draws with the whole stencil state set, and restores it afterwards, also after an error.
---In the game, a state for both faces calls `draw` twice: for back faces, then for front faces.
---@param state StencilState
---@param draw function
function stencil.With(state, draw) run(complete(state), NO_LAYERS, draw) end

---Draws each `{ state, draw }` in the order of the states' queues, and else in the order given.
---@param items table[]
function stencil.Queue(items)
	local order = {}
	for index, item in ipairs(checkTable(items, "the queue")) do
		local queue = checkTable(checkTable(item, "an item of the queue")[1], "a state").queue or 2000
		if type(queue) ~= "number" or queue ~= queue then refuse("queue is a number, not %s", quoted(queue)) end
		order[index] = { index = index, queue = queue }
	end
	table.sort(order, function(a, b) return a.queue < b.queue or a.queue == b.queue and a.index < b.index end)
	for _, entry in ipairs(order) do
		stencil.With(items[entry.index][1], items[entry.index][2])
	end
end

-- Layers
--
-- What nested calls ask of a pixel is a pattern: the bits in `mask` equal `value`, or else some bit of `anyOf` is set.
-- Inside `Set`, `marks` are the bits that a draw sets. What one comparison cannot express is split into patterns
-- that share no pixel, and drawn once for each.

local function bitsOf(layers)
	if type(layers) ~= "table" then refuse("layers is a list like { 1, 5 }, not %s", quoted(layers)) end
	local bits = 0
	for _, layer in pairs(layers) do
		bits = bor(bits, 2 ^ (integer(layer, 1, 8, "a layer") - 1))
	end
	return bits
end

local function narrowed(pattern, mask, value)
	local isImpossible = pattern.isImpossible or band(pattern.mask, mask, bit.bxor(pattern.value, value)) ~= 0
	return {
		mask = bor(pattern.mask, mask),
		value = bor(pattern.value, value),
		marks = pattern.marks,
		isImpossible = isImpossible,
	}
end

---The ways in which a pattern can also have one of `bits` set: the first, or not the first but the second, and so on.
local function split(pattern, bits)
	local patterns, earlier = {}, 0
	for layer = 0, 7 do
		local own = band(bits, 2 ^ layer)
		local part = own ~= 0 and narrowed(pattern, bor(earlier, own), own)
		if part and not part.isImpossible then patterns[#patterns + 1] = part end
		earlier = bor(earlier, own)
	end
	patterns[1] = patterns[1] or { mask = 0, value = 0, marks = pattern.marks, isImpossible = true }
	return patterns
end

local function exactPatterns(pattern) return pattern.anyOf and split(pattern, pattern.anyOf) or { pattern } end

local function drawPattern(pattern, draw)
	local state = { reference = pattern.value, testMask = pattern.anyOf or pattern.mask, writeMask = 0 }
	state.compare = pattern.isImpossible and STENCIL_NEVER
		or pattern.anyOf and STENCIL_NOTEQUAL
		or pattern.mask ~= 0 and STENCIL_EQUAL
		or STENCIL_ALWAYS
	if not pattern.marks then return run(complete(state), pattern, draw) end

	-- One reference serves both the test and REPLACE, so a bit that is tested to be clear is set by inverting it.
	state.colorWrite, state.depthWrite = false, false
	local free, clear = band(pattern.marks, bnot(state.testMask)), band(pattern.marks, pattern.mask, bnot(pattern.value))
	if free ~= 0 or clear == 0 then
		state.reference, state.writeMask, state.pass = bor(pattern.value, free), free, STENCIL_REPLACE
		run(complete(state), pattern, draw)
	end
	if clear ~= 0 then
		state.writeMask, state.pass = clear, STENCIL_INVERT
		run(complete(state), pattern, draw)
	end
end

---Marks layers wherever `draw` would have drawn, and draws no colour or depth.
---@param layers integer[]
---@param draw function
function stencil.Set(layers, draw)
	local outer, marks = active.layers, bor(active.layers.marks or 0, bitsOf(layers))
	for _, pattern in ipairs(band(outer.anyOf or 0, marks) ~= 0 and exactPatterns(outer) or { outer }) do
		local marking = narrowed(pattern, 0, 0)
		marking.anyOf, marking.marks = pattern.anyOf, marks
		drawPattern(marking, draw)
	end
end

---Drops the pixels where any of the layers is set; with `inverse`, keeps only those.
---@param layers integer[]
---@param draw function
---@param inverse? boolean
function stencil.Test(layers, draw, inverse)
	local outer, bits = active.layers, bitsOf(layers)
	if inverse and bits ~= 0 and outer == NO_LAYERS then
		return drawPattern({ mask = 0, value = 0, anyOf = bits }, draw)
	end
	for _, exact in ipairs(exactPatterns(outer)) do
		for _, pattern in ipairs(inverse and split(exact, bits) or { narrowed(exact, bits, 0) }) do
			drawPattern(pattern, draw)
		end
	end
end

---Layer n is bit n - 1, so 17 sets layers 1 and 5.
---@param value? integer
function stencil.Clear(value)
	if integer(value or 0, 0, 255, "the value") == 0 then
		render.ClearStencil()
	else
		render.ClearStencilBufferRectangle(0, 0, ScrW(), ScrH(), value)
	end
end

-- Other systems. Each lists its names in the game's order, with `|` between spellings of the same thing.

---Finds a name in any letter case, and returns its place in the list.
local function lookUp(names, name, what)
	local wanted, place = "|" .. tostring(name):lower() .. "|", 0
	for spellings in names:lower():gmatch("%S+") do
		place = place + 1
		if ("|" .. spellings .. "|"):find(wanted, 1, true) and not tostring(name):find("|") then return place end
	end
	refuse("unknown %s %s", what, quoted(name))
end

local WEBGL_TESTS = "never less equal lessOrEqual greater notEqual greaterOrEqual always"
local WEBGL_OPERATIONS = "keep zero replace increment decrement invert incrementWrap decrementWrap"

local function webglFace(face)
	local function operation(key) return lookUp(WEBGL_OPERATIONS, face[key] or "keep", "operation") end
	return {
		compare = lookUp(WEBGL_TESTS, face.test or "always", "test"),
		fail = operation("fail"),
		zfail = operation("zfail"),
		pass = operation("zpass"),
	}
end

local function lowByte(value, default, what) return integer(value or default, 0, 2 ^ 32 - 1, what) % 256 end

---elm's `test`, or with `front` and `back` its `testSeparate`. Both faces are drawn, as in WebGL.
---@param settings table
---@param front? table
---@param back? table
---@return StencilState
function stencil.FromWebGL(settings, front, back)
	local FACE_KEYS = " test fail zfail zpass "
	checkKeys(settings, " ref mask writeMask" .. ((front or back) and " " or FACE_KEYS), "the WebGL settings")
	if front or back then
		checkKeys(front, FACE_KEYS, "the front face")
		checkKeys(back, FACE_KEYS, "the back face")
	end
	local state = webglFace(front or settings)
	state.reference = integer(settings.ref or 0, 0, 255, "ref")
	state.testMask, state.writeMask = lowByte(settings.mask, 255, "mask"), lowByte(settings.writeMask, 255, "writeMask")
	state.faces, state.back = "both", back and webglFace(back)
	return state
end

local NIF_FUNCTIONS = "never|0 less|1 equal|2 lessequal|lequal|3 greater|4 notequal|5 greaterequal|gequal|6 always|7"
local NIF_ACTIONS = "keep|0 zero|1 replace|2 increment|incr|3 decrement|decr|4 invert|5"
local NIF_MODES = "ccworboth|ccw|0|1 cw|2 both|3"

local function nifLookUp(names, name, what)
	local plain =
		tostring(name):lower():gsub("^test_", ""):gsub("^action_", ""):gsub("^draw_", ""):gsub("^gl_", ""):gsub("_", "")
	local ok, place = pcall(lookUp, names, plain, what)
	return ok and place or refuse("unknown %s %s", what, quoted(name))
end

---A NiStencilProperty. NIF's front, counter-clockwise, becomes the game's front.
---@param property table
---@return StencilState
function stencil.FromNif(property)
	checkKeys(property, " enabled func ref mask fail zfail pass drawMode ", "the NIF property")
	local function action(key) return nifLookUp(NIF_ACTIONS, property[key] or "KEEP", "action") end
	return {
		enabled = property.enabled ~= false and property.enabled ~= 0,
		compare = nifLookUp(NIF_FUNCTIONS, property.func or "ALWAYS", "function"),
		reference = integer(property.ref or 0, 0, 255, "ref"),
		-- Recipes for NIF give 0 for "all bits", and rely on it.
		testMask = property.mask == 0 and 255 or lowByte(property.mask, 255, "mask"),
		fail = action("fail"),
		zfail = action("zfail"),
		pass = action("pass"),
		faces = ({ "front", "back", "both" })[nifLookUp(NIF_MODES, property.drawMode or "DRAW_CCW_OR_BOTH", "draw mode")],
	}
end

-- The numbers are those of Unity's enums, which is what properties hold.
local UNITY_COMPARISONS =
	"Never|1 Less|2 Equal|3 LEqual|LessEqual|4 Greater|5 NotEqual|6 GEqual|GreaterEqual|7 Always|Disabled|0|8"
local UNITY_OPERATIONS = [[Keep|0 Zero|1 Replace|2 IncrSat|IncrementSaturate|3 DecrSat|DecrementSaturate|4 Invert|5
	IncrWrap|IncrementWrap|6 DecrWrap|DecrementWrap|7]]
local UNITY_QUEUES =
	{ background = 1000, geometry = 2000, alphatest = 2450, geometrylast = 2500, transparent = 3000, overlay = 4000 }
local DEEPEST_BLOCK, MOST_PASSES = 32, 256
local UNITY_FACE_KEYS = { comp = "compare", pass = "pass", fail = "fail", zfail = "zfail" }
local UNITY_BYTE_KEYS = { ref = "reference", readmask = "testMask", writemask = "writeMask" }
local UNITY_READ = " shader category subshader pass properties tags stencil colormask zwrite cull "
local UNITY_SKIPPED = [[ alphatest alphatomask bindchannels blend blendop color colormaterial conservative customeditor
	customeditorforrenderpipeline dependency fallback fog grabpass lighting lod material name offset packagerequirements
	separatespecular settexture usepass zclip ztest ]]

local function isListed(list, word) return word:find("^%a+$") and list:find("%s" .. word:lower() .. "%s") ~= nil end

---Splits ShaderLab into words, strings and symbols, leaving out comments and shader code.
local function tokenise(text)
	local tokens, at, line = {}, 1, 1
	local function skipTo(pattern, name, haystack)
		local _, last = (haystack or text):find(pattern, at + 1)
		return last or refuse("%s on line %d is never closed", name, line)
	end
	while at <= #text do
		local word, last = text:match("^[%w_.+-]+", at), select(2, text:find("^%s+", at))
		last = last or select(2, text:find("^//[^\n]*", at))
		local language = word and (word:upper():match("^(%a+)PROGRAM$") or word:upper():match("^(%a+)INCLUDE$"))
		if text:sub(at, at + 1) == "/*" then
			last = skipTo(".%*/", "the comment")
		elseif language and isListed(" cg hlsl glsl ", language) then
			last = skipTo("END" .. language, word, text:upper())
		elseif not last then
			last = word and at + #word - 1 or text:sub(at, at) == '"' and skipTo('"', "the string") or at
			tokens[#tokens + 1] = { text = text:sub(at, last), line = line }
		end
		line, at = line + select(2, text:sub(at, last):gsub("\n", "")), last + 1
	end
	return tokens
end

---Nests what stands between braces under the opening brace, as its `body`.
local function nest(tokens)
	local open = { { body = {} } }
	for _, token in ipairs(tokens) do
		local body = open[#open].body
		if token.text == "}" then
			if #open == 1 then refuse("the '}' on line %d closes nothing", token.line) end
			open[#open] = nil
		else
			if token.text == "{" then
				if #open > DEEPEST_BLOCK then refuse("the block on line %d is nested too deeply", token.line) end
				local head = body[#body] and body[#body].text:find('^"') and body[#body - 1] or body[#body]
				token.body, token.name, open[#open + 1] = {}, head and head.text or "{", token
			end
			body[#body + 1] = token
		end
	end
	if #open > 1 then refuse("the %s block on line %d is never closed", quoted(open[#open].name), open[#open].line) end
	return open[1].body
end

---Reads the value after the keyword at `index`, and returns it with the index of the next keyword.
local function readValue(tokens, index, properties)
	local keyword, value = tokens[index], tokens[index + 1]
	if not value or value.body then refuse("%s on line %d has no value", quoted(keyword.text), keyword.line) end
	if value.text ~= "[" then return tonumber(value.text) or value.text, index + 2 end
	local name, closer = tokens[index + 2], tokens[index + 3]
	if not closer or closer.text ~= "]" then refuse("the '[' on line %d is never closed", value.line) end
	if properties[name.text] == nil then
		refuse("the property %s on line %d has no value", quoted(name.text), name.line)
	end
	return properties[name.text], index + 4
end

local function readStencil(tokens, properties)
	local sides, index = { [""] = {}, front = {}, back = {} }, 1
	while tokens[index] do
		local keyword = tokens[index].text:lower()
		local side = keyword:match("front$") or keyword:match("back$") or ""
		local key = UNITY_FACE_KEYS[keyword:sub(1, #keyword - #side)]
		if not key and not UNITY_BYTE_KEYS[keyword] then
			refuse("unknown keyword %s on line %d", quoted(tokens[index].text), tokens[index].line)
		end
		local value
		value, index = readValue(tokens, index, properties)
		if key then
			sides[side][key] = key == "compare" and lookUp(UNITY_COMPARISONS, value, "comparison")
				or lookUp(UNITY_OPERATIONS, value, "operation")
		else
			sides[""][UNITY_BYTE_KEYS[keyword]] = integer(value, 0, 255, keyword)
		end
	end
	return sides
end

local function readQueue(tokens)
	for index, token in ipairs(tokens) do
		if token.text:lower() == '"queue"' and tokens[index + 2] then
			local name, offset = tokens[index + 2].text:gsub('[%s"]', ""):match("^(%a*)(.*)$")
			local base = name == "" and 0 or UNITY_QUEUES[name:lower()]
			local isWhole = offset:find(name == "" and "^%d+$" or "^$") or offset:find("^[+-]%d+$")
			if not base or not isWhole or #offset > 9 then refuse("unknown queue %s", tokens[index + 2].text) end
			return base + (tonumber(offset) or 0)
		end
	end
end

---Takes the default of each `_Name("Label", Type) = number` that the caller has not given.
local function readProperties(tokens, properties)
	for index, token in ipairs(tokens) do
		local label = tokens[index + 2]
		if label and tokens[index + 1].text == "(" and label.text:find('^"') and properties[token.text] == nil then
			local equals = index
			while tokens[equals] and tokens[equals].text ~= "=" do
				equals = equals + 1
			end
			properties[token.text] = tokens[equals + 1] and tonumber(tokens[equals + 1].text)
		end
	end
end

---Adds the settings of each pass at or under `tokens` to `passes`. A block inherits from the one around it.
local function readBlock(tokens, inherited, properties, passes)
	local settings, inner, index = setmetatable({}, { __index = inherited }), {}, 1
	while tokens[index] do
		local token = tokens[index]
		local keyword = token.text:lower()
		if keyword == "colormask" or keyword == "zwrite" or keyword == "cull" then
			settings[keyword], index = readValue(tokens, index, properties)
		elseif isListed(UNITY_READ, keyword) then
			index = index + (keyword == "shader" and 2 or 1)
			local body = tokens[index] and tokens[index].body
				or refuse("%s on line %d has no block", quoted(token.text), token.line)
			if keyword == "properties" then readProperties(body, properties) end
			if keyword == "tags" then settings.queue = readQueue(body) or settings.queue end
			if keyword == "stencil" then settings.sides = readStencil(body, properties) end
			-- Unity uses the first sub-shader that the hardware can run.
			local isNested = isListed(" shader category pass ", keyword) or keyword == "subshader" and not inner[1]
			inner[#inner + 1], index = isNested and body or nil, index + 1
		elseif isListed(UNITY_SKIPPED, keyword) then
			repeat
				index = index + 1
			until not tokens[index]
				or isListed(UNITY_READ, tokens[index].text)
				or tokens[index].line > token.line and not tokens[index].body
		else
			refuse("unknown keyword %s on line %d", quoted(token.text), token.line)
		end
	end
	for _, body in ipairs(inner) do
		readBlock(body, settings, properties, passes)
	end
	if not inner[1] then passes[#passes + 1] = settings end
end

local function unityState(settings)
	local sides = settings.sides or { [""] = {}, front = {}, back = {} }
	local state = { back = {}, queue = settings.queue or UNITY_QUEUES.geometry }
	for _, key in pairs(UNITY_BYTE_KEYS) do
		state[key] = sides[""][key]
	end
	-- In Unity a keyword without Front or Back overrides both.
	for key, default in pairs(FACE_DEFAULTS) do
		state[key], state.back[key] =
			sides[""][key] or sides.front[key] or default, sides[""][key] or sides.back[key] or default
	end
	state.faces = ({ "both", "back", "front" })[lookUp("Off|0 Front|1 Back|2", settings.cull or "Back", "cull mode")]
	state.depthWrite = lookUp("Off|False|0 On|True|1", either(settings.zwrite, "On"), "ZWrite value") == 2
	-- The game writes red, green and blue together or not at all.
	local channels =
		lookUp("0 A|1 RGB|14 RGBA|15", settings.colormask or "RGBA", "ColorMask (the game can do 0, A, RGB and RGBA)")
	state.colorWrite = channels >= 3
	if channels < 4 then state.alphaWrite = channels == 2 end
	return state
end

---Reads a `Stencil { }` block or a whole shader.
---`properties` gives the values of `[_Name]`, over the shader's defaults.
---Returns a state for each pass.
---@param text string
---@param properties? table
---@return StencilState
function stencil.FromShaderLab(text, properties)
	if type(text) ~= "string" then refuse("the shader is a string, not %s", quoted(text)) end
	local values, passes = {}, {}
	for name, value in pairs(checkTable(properties or {}, "properties")) do
		values[name] = value
	end
	readBlock(nest(tokenise((text:gsub("^\239\187\191", ""):gsub("\r\n?", "\n")))), {}, values, passes)
	if #passes > MOST_PASSES then refuse("the shader has %d passes, and the most is %d", #passes, MOST_PASSES) end
	for index, settings in ipairs(passes) do
		passes[index] = unityState(settings)
	end
	return unpack(passes)
end

return stencil
