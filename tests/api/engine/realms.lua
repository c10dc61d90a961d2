-- The client and the server: what each has to itself, and what they share.

local function askServer(command)
	local answer
	net.Receive("look", function() answer = net.ReadTable() end)
	net.Start("look")
	net.WriteString(command or "")
	net.SendToServer()
	frisket.Advance(0.05)
	return answer
end

local function eight(side) return { side, side, side, side, side, side, side, side } end

return {
	groupName = "realms",
	beforeEach = function()
		frisket.Load("support/both")
		frisket.Spawn("prop_physics")
	end,
	cases = {
		{
			name = "each has its own lists, ammunition, libraries and metatables",
			func = function()
				local server, client = askServer(), list.Get("Both").look()
				expect(client.things).to.deepEqual({ "client" })
				expect(server.things).to.deepEqual({ "server" })
				expect({ client.ammoTypes, server.ammoTypes }).to.deepEqual({ 38, 38 })
				expect(client.sides).to.deepEqual(eight("client"))
				expect(server.sides).to.deepEqual(eight("server"))
			end,
		},
		{
			name = "only the client can draw",
			func = function()
				expect(askServer().canDraw).to.beFalse()
				expect(list.Get("Both").look().canDraw).to.beTrue()
			end,
		},
		{
			name = "a command runs in the realm that gives it, if that has it",
			func = function()
				RunConsoleCommand("both_where")
				expect(GetGlobalString("ran in")).to.equal("client")
				askServer("own")
				expect(GetGlobalString("ran in")).to.equal("server")
				expect(concommand.GetTable().only_server).to.beNil()
			end,
		},
		{
			name = "a command that only the other realm has goes there",
			func = function()
				RunConsoleCommand("only_server", 1, "two")
				expect(GetGlobalString("ran in")).to.equal("")
				frisket.Advance(0.05)
				expect(GetGlobalString("ran in")).to.equal("server|Player|1|two")
				askServer("line")
				expect(GetGlobalString("ran in")).to.equal("client|Player|a b|c")
			end,
		},
		{
			name = "a console variable has one value, and each realm hears of a change once",
			func = function()
				GetConVar("both_variable"):SetFloat(3)
				expect(askServer().variable).to.equal(3)
				expect({ GetGlobalInt("client heard"), GetGlobalInt("server heard") }).to.deepEqual({ 1, 1 })
			end,
		},
		{
			name = "an error in the other realm leaves this one current",
			func = function()
				FindMetaTable("Entity").Mine = true
				expect(pcall(ents.Create, {})).to.beFalse()
				expect(Vector():Side()).to.equal("client")
				expect(("").Side()).to.equal("client")
				FindMetaTable("Entity").Mine = nil
			end,
		},
	},
}
