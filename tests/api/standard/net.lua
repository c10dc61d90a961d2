-- The values that `net` writes as several others, sent to the server and back.

local function echo(write, read)
	local answer
	net.Receive("echo", function() answer = { read() } end)
	net.Start("echo")
	write()
	net.SendToServer()
	frisket.Advance(0.05)
	return answer
end

return {
	groupName = "net's values",
	beforeEach = function()
		frisket.Load("support/echo")
		frisket.Spawn("prop_physics")
	end,
	cases = {
		{
			name = "a table keeps its keys, its types and what is nested",
			func = function()
				local sent = {
					1.5,
					"two",
					false,
					[10] = { at = Vector(1, 2, 3), who = LocalPlayer() },
					tint = Color(1, 2, 3, 4),
				}
				local got = echo(function() net.WriteType(sent) end, function() return net.ReadType() end)[1]
				expect(got).to.deepEqual(sent)
				expect(IsColor(got.tint)).to.beTrue()
				expect(rawequal(got[10].at, sent[10].at)).to.beFalse()
			end,
		},
		{
			name = "a sequence takes a count and its values, and no keys",
			func = function()
				net.Start("echo")
				net.WriteTable({ true, false, true }, true)
				expect(select(2, net.BytesWritten())).to.equal(24 + 32 + 3 * (8 + 1))
				net.Abort()
				expect(net.BytesWritten()).to.beNil()
			end,
		},
		{
			name = "a function cannot be sent",
			func = function()
				net.Start("echo")
				expect(net.WriteTable, { print }).to.err()
				net.Abort()
			end,
		},
		{
			name = "a pooled name has one number, whatever its letter case",
			func = function()
				local id = util.NetworkStringToID("ECHO")
				expect(util.NetworkIDToString(id)).to.equal("echo")
				expect(util.AddNetworkString("Echo")).to.equal(id)
				expect(util.NetworkStringToID("never pooled")).to.equal(0)
			end,
		},
	},
}
