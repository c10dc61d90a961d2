-- Damaged shaders: the parser gives states that can be drawn with, or an error of its own.
local rig = include("rig.lua")
local stencil = rig.stencil

local ROUNDS = 4000
local SEEDS = {
	"Stencil { Ref 1 ReadMask 3 WriteMask 4 Comp Equal Pass Keep Fail Zero ZFailBack IncrWrap }",
	'Tags { "Queue" = "Geometry+1" } Cull [_Side] ZWrite Off ColorMask RGB // note\nStencil { Ref [_Id] }',
	[[Shader "Fuzz" { Properties { [Toggle] _Id ("Id", Int) = 2 _Map ("Map", 2D) = "" {} }
	Category { SubShader { Tags { "Queue" = "2500" } /* both */ Blend One One
	Pass { Stencil { Ref [_Id] CompFront Less } CGPROGRAM void f() { } ENDCG } Pass { Cull Off } } } Fallback "X" }]],
}
local PIECES = string.Explode(" ", '{ } [ ] ( ) " = // /* */ % %s | \0 \255 \n - + . 0 -1 1e999 nan +nan inf 0x10 '
	.. '"Queue" Shader SubShader Pass Properties Tags Stencil Cull Ref Comp Back LOD CGINCLUDE ENDCG _Id')

local function pick(list)
	return list[math.random(#list)]
end

---Replaces a short stretch with nothing, a piece of syntax or a stretch from elsewhere; or cuts the text off.
local function mutate(text)
	local at, from, piece = math.random(0, #text), math.random(0, #text), pick(PIECES)
	if math.random(12) == 1 then return text:sub(1, at) end
	local insert = pick({ "", piece, " " .. piece .. " ", text:sub(from, from + math.random(30)) })
	return text:sub(1, at) .. insert .. text:sub(at + 1 + pick({ 0, 0, 1, math.random(12) }))
end

---Returns whether the text was accepted.
local function expectClean(text)
	local results = { pcall(stencil.FromShaderLab, text, { _Side = 1, _Id = math.random(2) == 1 and 7 or nil }) }
	if not results[1] then
		if not results[2]:find("^stencil: ") then fail(("%q gave: %s"):format(text, results[2])) end
		return false
	end
	expect(#results).to.beGreaterThan(1)
	for index = 2, #results do
		local ok, problem = pcall(stencil.Queue, { { results[index], function() end } })
		if not ok or results[index].queue % 1 ~= 0 then fail(("%q gave a bad state: %s"):format(text, problem)) end
	end
	return true
end

return {
	groupName = "ShaderLab fuzz",
	cases = {
		{
			name = "mutated shaders",
			func = function()
				local accepted = 0
				for _ = 1, ROUNDS do
					local text = pick(SEEDS)
					for _ = 1, math.random(3) do text = mutate(text) end
					accepted = accepted + (expectClean(text) and 1 or 0)
				end
				expect(accepted).to.beBetween(ROUNDS / 20, ROUNDS / 2)
			end,
		},
		{
			name = "a queue is a whole number",
			func = function()
				for _, queue in ipairs({ "Geometry+nan", "Geometry+1e999", "Geometry.5", "Geometry1", "" }) do
					rig.expectRefusal("unknown queue", stencil.FromShaderLab, 'Tags { "Queue" = "' .. queue .. '" }')
				end
			end,
		},
		{
			name = "absurd depth and length are refused",
			func = function()
				local deep = ("Pass {"):rep(20000) .. ("}"):rep(20000)
				rig.expectRefusal("nested too deeply", stencil.FromShaderLab, deep)
				rig.expectRefusal("9000 passes", stencil.FromShaderLab, ("Pass {}"):rep(9000))
			end,
		},
	},
}
