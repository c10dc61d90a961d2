---@meta
-- The globals that the standard library sees.

local console = require("engine.globals.console")
local entities = require("engine.globals.entities")
local native = require("runtime.native")
local networking = require("engine.globals.networking")
local rendering = require("engine.globals.rendering")
local scripts = require("engine.globals.scripts")

---@type CamLibrary
cam = {}
---@type ChatLibrary
chat = {}
---@type EngineLibrary
engine = {}
---@type EntsLibrary
ents = {}
---@type EffectsLibrary
effects = {}
---@type FileLibrary
file = {}
---@type FrisketLibrary
frisket = {}
---@type GameLibrary
game = {}
---@type GmodLibrary
gmod = {}
---@type GuiLibrary
gui = {}
---@type InputLibrary
input = {}
---@type LanguageLibrary
language = {}
---@type NetLibrary
net = {}
---@type PlayerLibrary
player = {}
---@type RenderLibrary
render = {}
---@type SqlLibrary
sql = {}
---@type SurfaceLibrary
surface = {}
---@type TimerLibrary
timer = {}
---@type UmsgLibrary
umsg = {}
---@type UtilLibrary
util = {}
---@type SpawnmenuLibrary?
spawnmenu = nil
---@type VguiLibrary
vgui = {}

-- Those that the standard library puts there itself.
---@type DrawLibrary, ScriptedEntsLibrary, WeaponsLibrary
draw, scripted_ents, weapons = {}, {}, {}
---@type TeamLibrary
team = {}
---@type fun(r: number|string, g: number|string, b: number|string, a?: number|string): Color
Color = nil

---@type boolean, boolean
CLIENT, SERVER = true, false
---@type ScriptedClass
GM = {}
---The class that is being defined.
---@type ScriptedClass?, ScriptedClass?, ScriptedClass?
ENT, SWEP, PANEL = nil, nil, nil

Angle, Vector, DisableClipping = native.Angle, native.Vector, native.DisableClipping
CurTime, FrameTime, FrameNumber = native.CurTime, native.FrameTime, native.FrameNumber
EyePos, EyeVector = native.EyePos, native.EyeVector
RealTime, SysTime, ScrW, ScrH = native.CurTime, native.CurTime, native.ScrW, native.ScrH
AddConsoleCommand, RunConsoleCommand = console.AddConsoleCommand, console.RunConsoleCommand
CreateConVar, GetConVar_Internal = console.CreateConVar, console.GetConVar_Internal
ErrorNoHaltWithStack, MsgN = console.ErrorNoHaltWithStack, console.MsgN
LocalPlayer, Msg, ErrorNoHalt = entities.LocalPlayer, console.Msg, console.ErrorNoHalt
HTTP = require("engine.globals.game").HTTP
ClientsideModel, Entity, NULL = entities.ClientsideModel, entities.Entity, entities.NULL
GetGlobalInt, SetGlobalInt = networking.GetGlobalInt, networking.SetGlobalInt
ColorToHSL, ColorToHSV = rendering.ColorToHSL, rendering.ColorToHSV
CreateMaterial, Material = rendering.CreateMaterial, rendering.Material
FindMetaTable, RegisterMetaTable = scripts.FindMetaTable, scripts.RegisterMetaTable
include, ProtectedCall, RunString = scripts.include, scripts.ProtectedCall, scripts.RunString

---@type fun(name: string, width: integer, height: integer): ITexture
GetRenderTarget = nil
---@type fun(name: string, width: integer, height: integer, ...: integer): ITexture
GetRenderTargetEx = nil

-- LuaJIT has these, though the checker's definitions of it do not.
---@type fun(): integer
gcinfo = nil
