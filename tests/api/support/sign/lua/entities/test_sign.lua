-- Asks its server half what to show, as entities with more state than network variables hold do.
-- The test runner loads every file here by itself too, with no class to fill in.
if not ENT then return end
ENT.Type = "anim"

if SERVER then
	util.AddNetworkString("test_ask")
	util.AddNetworkString("test_answer")
	net.Receive("Test_Ask", function(_, sender)
		local sign = net.ReadEntity()
		net.Start("test_answer")
		net.WriteEntity(sign)
		net.WriteInt(-3, 8)
		net.WriteUInt(300, 8)
		net.WriteBool(true)
		net.WriteColor(Color(1, 2, 3, 4), false)
		net.WriteTable({ text = "hello", owner = sender, nested = { Vector(1, 2, 3) } })
		net.Send(sender)

		local data = EffectData()
		data:SetEntity(sign)
		util.Effect("test_mark", data)
	end)
	return
end

function ENT:Initialize()
	net.Start("test_ask")
	net.WriteEntity(self)
	net.SendToServer()
end

net.Receive("test_answer", function()
	local sign = net.ReadEntity()
	sign.values = { net.ReadInt(8), net.ReadUInt(8), net.ReadBool(), net.ReadColor(false) }
	sign.content, sign.bytesLeft = net.ReadTable(), net.BytesLeft()
end)
