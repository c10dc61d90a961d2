-- Runs once in each realm, and marks whatever the realms could share by mistake.
local side = SERVER and "server" or "client"

list.Add("Things", side)
game.AddAmmoType({ name = "mine" })
string.Side = function() return side end
FindMetaTable("Vector").Side = function() return side end
FindMetaTable("Color").Side = function() return side end
math.ease.Side = side
cookie.Set("side", side)

local variable = CreateConVar("both_variable", "0")
cvars.AddChangeCallback(
	"both_variable",
	function() SetGlobalInt(side .. " heard", GetGlobalInt(side .. " heard") + 1) end
)
concommand.Add("both_where", function() SetGlobalString("ran in", side) end)
concommand.Add(
	"only_" .. side,
	function(caller, _, words) SetGlobalString("ran in", table.concat({ side, caller:Nick(), unpack(words) }, "|")) end
)

---What this realm sees.
local function look()
	return {
		things = list.Get("Things"),
		ammoTypes = #game.GetAmmoTypes(),
		sides = {
			Vector():Side(),
			(Vector() + Vector()):Side(),
			Entity(1):GetPos():Side(),
			color_white:Side(),
			(""):Side(),
			math.ease.Side,
			cookie.GetString("side"),
			getfenv(print).SERVER and "server" or "client",
		},
		canDraw = (render or surface or draw or vgui or cam or LocalPlayer or Entity(1).DrawModel) ~= nil,
		variable = variable:GetInt(),
	}
end

if CLIENT then
	list.Set("Both", "look", look)
	return
end

util.AddNetworkString("look")
net.Receive("look", function(_, sender)
	local command = net.ReadString()
	if command == "line" then sender:ConCommand('both_where; only_client "a b" c') end
	if command == "own" then RunConsoleCommand("both_where") end
	net.Start("look")
	net.WriteTable(look())
	net.Send(sender)
end)
