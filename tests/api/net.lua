local function spawnSign()
	frisket.Load("support/sign")
	local sign = frisket.Spawn("test_sign", Vector())
	frisket.Advance(0.1)
	return sign
end

return {
	groupName = "between the realms",
	cases = {
		{
			name = "messages go both ways, with their values",
			func = function()
				local sign = spawnSign()
				expect(sign.values).to.deepEqual({ -3, 44, true, Color(1, 2, 3) })
				expect(sign.content).to.deepEqual({ text = "hello", owner = LocalPlayer(), nested = { Vector(1, 2, 3) } })
				expect(sign.bytesLeft).to.equal(0)
			end,
		},
		{
			name = "the server starts an effect from lua/effects on the client",
			func = function()
				expect(spawnSign().markedBy).to.equal("class CLuaEffect")
				expect(ents.FindByClass("class CLuaEffect")).to.deepEqual({})
			end,
		},
		{
			name = "compressed data comes back, and other data does not",
			func = function()
				expect(util.Decompress(util.Compress("a\0b"))).to.equal("a\0b")
				expect(util.Decompress("plain")).to.beNil()
			end,
		},
		{
			name = "without a server a message is dropped, and reading gives defaults",
			func = function()
				net.Start("test_ask")
				net.WriteString("lost")
				net.SendToServer()
				expect({ net.ReadString(), net.ReadUInt(8), net.ReadEntity() }).to.deepEqual({ "", 0, game.GetWorld() })
			end,
		},
	},
}
