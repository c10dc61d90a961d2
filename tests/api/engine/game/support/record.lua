-- Notes the hooks that run, in a list that a test can read.
local record = {}

local function describe(value)
	if isentity(value) then
		return value:IsPlayer() and value:Nick() or value == NULL and "NULL" or value:GetClass()
	end
	return type(value) == "CTakeDamageInfo" and value:GetDamage() or type(value):find("^C") and type(value) or value
end

local function listen(events)
	local heard = {}
	for event in string.gmatch(events, "%S+") do
		hook.Add(event, "record", function(...)
			local words = { event }
			for index = 1, select("#", ...) do
				local value = describe((select(index, ...)))
				words[#words + 1] = not istable(value) and tostring(value) or nil
			end
			heard[#heard + 1] = table.concat(words, " ")
		end)
	end
	return function()
		local taken = heard
		heard = {}
		return taken
	end
end

---Returns a function that takes what has been heard since its last call.
record.here = listen

function record.onServer(events)
	frisket.OnServer(string.format("Take = include('support/record.lua').here(%q)", events))
	return function() return frisket.OnServer("return Take()") end
end

function record.nextFrame() frisket.Advance(FrameNumber() == 0 and 0 or 1 / 60) end

return record
