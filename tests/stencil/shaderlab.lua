-- `stencil.FromShaderLab`.
local rig = include("rig.lua")
local stencil = rig.stencil

local parse = stencil.FromShaderLab

-- A keyword, its meaning, and its number in a material's properties.
local COMPARISONS = {
	Never = { "false", 1 }, Less = { "<", 2 }, Equal = { "==", 3 }, LEqual = { "<=", 4 },
	Greater = { ">", 5 }, NotEqual = { "~=", 6 }, GEqual = { ">=", 7 }, Always = { "true", 8 },
}
local OPERATIONS = {
	Keep = { "s", 0 }, Zero = { "0", 1 }, Replace = { "ref", 2 }, Invert = { "255 - s", 5 },
	IncrSat = { "min(s + 1, 255)", 3 }, IncrWrap = { "(s + 1) % 256", 6 },
	DecrSat = { "max(s - 1, 0)", 4 }, DecrWrap = { "(s - 1) % 256", 7 },
}

local TWO_PASSES = [[
Shader "Tests/Stamp { and tint" {
	Properties {
		[Header(Stamp)] [IntRange] _Stamp ("Value (0 = none)", Range(0, 255)) = 12
		_Tint ("Tint", Color) = (1, 0.5, 0, 1)
		_Noise ("Noise", 2D) = "gray" {}
		[Enum(UnityEngine.Rendering.CompareFunction)] _When ("When", Float) = 5
		LightProgram ("Not code", Float) = 0
	}
	SubShader {
		Tags { "IgnoreProjector" = "True" "Queue" = "Transparent+5" }
		LOD 200 Cull Off
		Stencil { Ref [_Stamp] Comp [_When] }
		Pass {
			Name "Stamp"
			ColorMask 0
			Stencil { Ref [_Stamp] Pass Replace }
		}
		Pass {
			Blend SrcAlpha OneMinusSrcAlpha
			Offset -1, -1
			HLSLPROGRAM
			float4 tint() : SV_Target { if (true) { return 1; } // Stencil { Ref 99 "
			ENDHLSL
		}
	}
	SubShader { Pass { Stencil { Ref 200 } } }
	Fallback Off
}]]

return {
	groupName = "stencil.FromShaderLab",
	cases = {
		{
			name = "every comparison, by name and by number",
			func = function()
				for name, meaning in pairs(COMPARISONS) do
					local state = parse("Stencil { Ref 109 ReadMask 222 Comp " .. name .. " }")
					rig.expectState(state, { ref = 109, read = 222, front = { test = meaning[1] } }, name)
					expect(parse("Stencil { Ref 109 ReadMask 222 Comp [_C] }", { _C = meaning[2] })).to.deepEqual(state)
				end
			end,
		},
		{
			name = "every operation, for each outcome, by name and by number",
			func = function()
				for name, meaning in pairs(OPERATIONS) do
					for keyword, test in pairs({ Pass = "Always", ZFail = "Always", Fail = "Never" }) do
						local text = "Stencil { Ref 61 Comp " .. test .. " " .. keyword .. " %s }"
						local face = { test = COMPARISONS[test][1], [keyword:lower()] = meaning[1] }
						rig.expectState(parse(text:format(name)), { ref = 61, front = face }, keyword .. " " .. name)
						expect(parse(text:format("[_Op]"), { _Op = meaning[2] })).to.deepEqual(parse(text:format(name)))
					end
				end
			end,
		},
		{
			name = "Unity's defaults, and the write mask",
			func = function()
				rig.expectState(parse("Stencil {}"), { front = {} })
				rig.expectState(parse("Stencil { Comp Less Pass Replace }"), { front = { test = "<", pass = "ref" } })
				rig.expectState(parse("Stencil { WriteMask 24 Pass Invert }"),
					{ write = 24, front = { pass = "255 - s" } })
				expect(parse("Stencil {}").queue).to.equal(2000)
			end,
		},
		{
			name = "letter case, comments, line ends and a byte order mark do not matter",
			func = function()
				local plain = parse("ZWrite Off Stencil { Ref 4 Comp GEqual ZFail DecrWrap }")
				for _, text in ipairs({
					"zwrite OFF STENCIL{rEF 4 comp gequal ZFAIL decrwrap}",
					"ZWrite/**/Off // Cull Off }\nStencil { Ref 4 /* Ref 5\n{ */ Comp GEqual ZFail DecrWrap }//",
					"\239\187\191ZWrite Off // old\rStencil\r\n{\r\n\tRef 4\r\n\tComp GEqual\r\n\tZFail DecrWrap\r\n}",
				}) do
					expect(parse(text)).to.deepEqual(plain)
				end
			end,
		},
		{
			name = "Front and Back keywords, and a plain one overrides both",
			func = function()
				rig.expectState(parse([[Cull Off Stencil {
					Ref 80 CompFront Less PassFront Zero FailFront Replace ZFailFront IncrWrap
					CompBack Greater PassBack Invert FailBack DecrSat
				}]]), {
					ref = 80,
					front = { test = "<", pass = "0", fail = "ref", zfail = "(s + 1) % 256" },
					back = { test = ">", pass = "255 - s", fail = "max(s - 1, 0)" },
				})
				rig.expectState(parse("Cull Off Stencil { Pass Zero PassBack Invert ZFailBack Invert }"),
					{ front = { pass = "0" }, back = { pass = "0", zfail = "255 - s" } })
			end,
		},
		{
			name = "Cull, ColorMask and ZWrite",
			func = function()
				rig.expectState(parse("Cull Back"), { front = {} })
				rig.expectState(parse("Cull Front"), { back = {} })
				rig.expectState(parse("Cull [_Cull]", { _Cull = 0 }), { front = {}, back = {} })
				for mask, noColor in pairs({ ["0"] = true, A = true, RGB = false, RGBA = false }) do
					rig.expectState(parse("ColorMask " .. mask), { front = {}, noColor = noColor }, mask)
				end
				expect({ parse("ColorMask A").alphaWrite, parse("ColorMask RGB").alphaWrite })
					.to.deepEqual({ true, false })
				expect(rig.renderState(parse("ZWrite Off")):Depth(0, 0)).to.equal(1)
				expect(rig.renderState(parse("ZWrite On")):Depth(0, 0)).to.beLessThan(1)
			end,
		},
		{
			name = "a whole shader gives a state for each pass of its first sub-shader",
			func = function()
				local passes = { parse(TWO_PASSES) }
				expect(#passes).to.equal(2)
				local stamp, tint = { pass = "ref" }, { test = ">" }
				rig.expectState(passes[1], { ref = 12, front = stamp, back = stamp, noColor = true })
				rig.expectState(passes[2], { ref = 12, front = tint, back = tint })
				expect(passes[2].queue).to.equal(3005)
			end,
		},
		{
			name = "the caller's properties win, and are left as they were",
			func = function()
				local properties = { _Stamp = 0 }
				expect(parse(TWO_PASSES, properties).reference).to.equal(0)
				expect(properties).to.deepEqual({ _Stamp = 0 })
			end,
		},
		{
			name = "queues give the order",
			func = function()
				for name, queue in pairs({
					Background = 1000, ["geometry - 10"] = 1990, AlphaTest = 2450, ["Overlay+1"] = 4001, ["2600"] = 2600,
				}) do
					expect(parse('Tags { "Queue" = "' .. name .. '" }').queue).to.equal(queue)
				end
				local shown = parse("Stencil { Ref 6 Comp Equal }")
				local marker = parse('Tags { "Queue" = "Background" } ColorMask 0 Stencil { Ref 6 Pass Replace }')
				local frame = rig.render(function()
					stencil.Queue({ { shown, rig.drawRows }, { marker, rig.drawRows } })
				end)
				expect(frame:CountPixels(color_white)).to.equal(256)
			end,
		},
		{
			name = "errors name the word and its line",
			func = function()
				for text, words in pairs({
					["Stencil {\n\tReff 1\n}"] = "unknown keyword 'Reff' on line 2",
					["/*\n\n*/ Stensil {}"] = "unknown keyword 'Stensil' on line 3",
					["Stencil { RefBack 1 }"] = "unknown keyword 'RefBack'",
					["Stencil { Comp Same }"] = "unknown comparison 'Same'",
					["Stencil { Pass Incr }"] = "unknown operation 'Incr'",
					["Stencil { Ref 256 }"] = "from 0 to 255, not '256'",
					["Stencil { Ref }"] = "'Ref' on line 1 has no value",
					["Stencil { Ref [_Lost] }"] = "the property '_Lost' on line 1 has no value",
					["Stencil { Ref [_Id }"] = "the '[' on line 1 is never closed",
					["Stencil Ref 1"] = "'Stencil' on line 1 has no block",
					["\nStencil { Ref 1"] = "the 'Stencil' block on line 2 is never closed",
					['Shader "A" {\nPass {}'] = "the 'Shader' block on line 1 is never closed",
					["Stencil {}\n}"] = "the '}' on line 2 closes nothing",
					["Pass { CGPROGRAM }"] = "CGPROGRAM on line 1 is never closed",
					["/*/"] = "the comment on line 1 is never closed",
					['Shader "A'] = "the string on line 1 is never closed",
					["Cull Both"] = "unknown cull mode 'Both'",
					["ColorMask RG"] = "'RG'",
					['Tags { "Queue" = "Later" }'] = 'unknown queue "Later"',
				}) do
					rig.expectRefusal(words, parse, text)
				end
				rig.expectRefusal("the shader is a string, not 'nil'", parse)
				rig.expectRefusal("properties is a table, not '3'", parse, "Stencil {}", 3)
			end,
		},
	},
}
