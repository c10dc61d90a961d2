-- What crosses between the realms, and when.
local record = include("support/record.lua")
local nextFrame, onServer = record.nextFrame, frisket.OnServer

---Sends what `writing` writes on the server, and returns what `read` makes of it on the client.
local function send(writing, read)
	local got
	net.Receive("test", function(bits) got = { bits = bits, read() } end)
	onServer("util.AddNetworkString('test') net.Start('test') " .. writing .. " net.Broadcast()")
	nextFrame()
	return got
end

return {
	groupName = "between the realms",
	cases = {
		{
			name = "a message arrives in the frame after the one that sent it, either way",
			func = function()
				onServer([[
	util.AddNetworkString("ping")
	net.Receive("ping", function(_, sender)
		net.Start("ping")
		net.WriteUInt(FrameNumber(), 16)
		net.Send(sender)
	end)
]])
				local frames, first = {}, FrameNumber()
				net.Receive("ping", function() frames = { net.ReadUInt(16) - first, FrameNumber() - first } end)
				net.Start("ping")
				net.SendToServer()
				frisket.Advance(0.1)
				expect(frames).to.deepEqual({ 1, 2 })
			end,
		},
		{
			name = "a message is bits, lowest first, however they are read",
			func = function()
				local got = send(
					"net.WriteUInt(0x1234, 16) net.WriteInt(-2, 5) net.WriteBit(1) net.WriteData('abc', 2)",
					function()
						return net.ReadUInt(8),
							net.ReadUInt(8),
							net.ReadInt(5),
							net.ReadBit(),
							net.ReadData(2),
							net.BytesLeft(),
							net.ReadUInt(8)
					end
				)
				expect(got).to.deepEqual({ 0x34, 0x12, -2, 1, "ab", 0, 0, bits = 16 + 5 + 1 + 16 })
			end,
		},
		{
			name = "numbers lose what the game's encodings lose",
			func = function()
				local writing = [[
	net.WriteFloat(0.1) net.WriteDouble(0.1) net.WriteUInt(2 ^ 32 - 1, 32) net.WriteUInt64("76561197960265729")
	net.WriteVector(Vector(1.51, 0, -300.99)) net.WriteAngle(Angle(0.01, 90, 0)) net.WriteNormal(Vector(0.6, 0, -0.8))
	net.WriteMatrix(Matrix({ { 1, 2, 3, 4 }, { 5, 6, 7, 8 }, { 9, 1, 2, 3 }, { 0, 0, 0, 1 } })) net.WritePlayer(Entity(1))
]]
				local got = send(
					writing,
					function()
						return net.ReadFloat(),
							net.ReadDouble(),
							net.ReadUInt(32),
							net.ReadUInt64(),
							net.ReadVector(),
							net.ReadAngle(),
							net.ReadNormal(),
							net.ReadMatrix(),
							net.ReadPlayer()
					end
				)
				expect({ unpack(got, 1, 4) }).to.deepEqual({
					13421773 / 2 ^ 27,
					0.1,
					2 ^ 32 - 1,
					"76561197960265729",
				})
				expect({ got[5], got[6] }).to.deepEqual({ Vector(1.5, 0, -300 - 31 / 32), Angle(0, 90, 0) })
				expect(got[7]:Distance(Vector(0.6, 0, -0.8))).to.beLessThan(1 / 1024)
				expect({ got[8]:GetField(2, 3), got[9] }).to.deepEqual({ 7, LocalPlayer() })
			end,
		},
		{
			name = "a message holds 65,533 bytes, and a user message 255",
			func = function()
				expect(send("net.WriteData(('x'):rep(65533))", function() return #net.ReadData(65533) end)[1]).to.equal(
					65533
				)
				local function complaint(code) return select(2, pcall(onServer, code)) end
				expect(
					complaint("net.Start('test') net.WriteData(('x'):rep(65534)) net.Broadcast()"):find(
						"overflowed"
					)
				).to.exist()
				onServer("umsg.Start('a') umsg.String(('x'):rep(254)) umsg.End()")
				expect(complaint("umsg.Start('a') umsg.String(('x'):rep(255)) umsg.End()"):find("256 bytes")).to.exist()
			end,
		},
		{
			name = "only those who are named get a message",
			func = function()
				frisket.AddBot()
				local count = 0
				net.Receive("test", function() count = count + net.ReadUInt(8) end)
				local filtered = onServer([[
	util.AddNetworkString("test")
	local host, bot, filter = Entity(1), Entity(2), RecipientFilter()
	local function send(number, how, to) net.Start("test") net.WriteUInt(number, 8) how(to) end
	send(1, net.Send, bot)
	send(2, net.Send, { bot, host })
	send(4, net.SendOmit, host)
	send(8, net.SendOmit, bot)
	filter:AddPlayer(bot)
	send(16, net.Send, filter)
	filter:AddAllPlayers()
	filter:RemovePlayer(bot)
	send(32, net.Send, filter)
	return filter:GetPlayers()
]])
				nextFrame()
				expect({ count, filtered }).to.deepEqual({ 2 + 8 + 32, { LocalPlayer() } })
			end,
		},
		{
			name = "a user message reaches its hook, with the values in order",
			func = function()
				local got
				usermessage.Hook(
					"test",
					function(message, extra)
						got = {
							extra,
							message:ReadBool(),
							message:ReadChar(),
							message:ReadShort(),
							message:ReadLong(),
							message:ReadFloat(),
							message:ReadString(),
							message:ReadEntity(),
							message:ReadVector(),
							message:ReadAngle(),
						}
					end,
					"extra"
				)
				onServer([[
	umsg.Start("test", Entity(1))
	umsg.Bool(true) umsg.Char(200) umsg.Short(-300) umsg.Long(70000) umsg.Float(1.5) umsg.String("hi")
	umsg.Entity(Entity(1)) umsg.Vector(Vector(1, 2, 3)) umsg.Angle(Angle(4, 5, 6))
	umsg.End()
]])
				expect(got).to.beNil()
				nextFrame()
				expect(got).to.deepEqual({
					"extra",
					true,
					-56,
					-300,
					70000,
					1.5,
					"hi",
					LocalPlayer(),
					Vector(1, 2, 3),
					Angle(4, 5, 6),
				})
			end,
		},
		{
			name = "a networked value crosses a frame later, and its proxy hears first",
			func = function()
				local heard
				LocalPlayer():SetNWVarProxy("money", function(ply, ...) heard = { ply:GetNWInt("money"), ... } end)
				expect(
					onServer(
						"Entity(1):SetNWInt('money', 5) SetGlobalBool('open', true) return Entity(1):GetNWInt('money')"
					)
				).to.equal(5)
				expect({ LocalPlayer():GetNWInt("money"), GetGlobalBool("open") }).to.deepEqual({ 0, false })
				nextFrame()
				expect({ LocalPlayer():GetNWInt("money"), GetGlobalBool("open") }).to.deepEqual({ 5, true })
				expect(heard).to.deepEqual({ 0, "money", nil, 5 })
			end,
		},
		{
			name = "what a test sets on the client reaches the server, unless the server set it too",
			func = function()
				onServer("Entity(1):SetNWString('both', 'server')")
				LocalPlayer():SetNWString("both", "client")
				LocalPlayer():SetNWString("one", "client")
				local read = "return Entity(1):GetNWString('both'), Entity(1):GetNWString('one')"
				expect({ onServer(read) }).to.deepEqual({ "server", "" })
				nextFrame()
				expect({ onServer(read) }).to.deepEqual({ "server", "client" })
				expect(LocalPlayer():GetNWString("both")).to.equal("server")
			end,
		},
		{
			name = "the server has the client run Lua",
			func = function()
				onServer(
					[[Entity(1):SendLua("SetGlobalString('a', tostring(CLIENT))") BroadcastLua("SetGlobalInt('b', 2)")]]
				)
				nextFrame()
				expect({ GetGlobalString("a"), GetGlobalInt("b") }).to.deepEqual({ "true", 2 })
			end,
		},
		{
			name = "OnServer copies its results, and raises the server's error",
			func = function()
				local list, none, last =
					onServer("local t = { Vector(1, 2, 3), who = Entity(1) } t.self = t return t, nil, SERVER")
				expect({ list[1], list.who, rawequal(list.self, list), none, last }).to.deepEqual({
					Vector(1, 2, 3),
					LocalPlayer(),
					true,
					nil,
					true,
				})
				expect(onServer, "error('broken', 0)").to.errWith("broken")
				expect(onServer, "syntax error here").to.err()
			end,
		},
		{
			name = "the server's random numbers leave the client's alone",
			func = function()
				math.randomseed(7)
				local expected = math.random()
				math.randomseed(7)
				local low, high = onServer(
					"local l, h = 9, 0 for _ = 1, 200 do local n = math.random(3, 5) "
						.. "l, h = math.min(l, n), math.max(h, n) end return l, h"
				)
				expect({ math.random(), low, high }).to.deepEqual({ expected, 3, 5 })
			end,
		},
	},
}
