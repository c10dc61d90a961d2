-- The game's addition to `coroutine`.

---It yields at least once, as the game's does.
---@api shared exact
---@async
---@param seconds number
function coroutine.wait(seconds)
	local finish = CurTime() + seconds
	while CurTime() <= finish do
		coroutine.yield()
	end
end

return coroutine
