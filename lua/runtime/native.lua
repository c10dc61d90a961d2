-- The functions that are written in Rust, as Frisket's own Lua calls them: the private ones by their names, and
-- those that scripts have too by theirs, such as `native.surface.DrawRect`. No script can replace one here.

local host = require("runtime.host")

---@alias ReportKind "script"|"server"|"class"|"console"|"network"|"missing"|"test"|"ignored"|"standIn"|"proxy"

---@class ModelInfo
---@field id userdata
---@field path string
---@field mins Vector
---@field maxs Vector
---@field materials string[]
---@field proxied string[] Those of the materials that have proxies for scripts to run.
---@field translucent boolean
---@field skins integer
---@field playsByItself boolean Whether its pose follows the clock.
---@field takesPlayerColor boolean

---@class StageBox
---@field mins Vector
---@field maxs Vector
---@field color Vector

---@class ClassFiles
---@field kind ClassKind
---@field name string
---@field client? string
---@field server? string

---What a PATH asks to have run. Files go by the names that the host gave them.
---@class Manifest
---@field client string[]
---@field server string[]
---@field places? table<string, string> For an addon that runs, where each start-up script lies in its `lua` folder.
---@field classes ClassFiles[]
---@field featured? Featured
---@field gamemode? ChosenGamemode

---@class ChosenGamemode
---@field name string
---@field isBackdrop boolean Whether it only sets the scene for something else.

---The class that was named by its own file.
---@class Featured
---@field kind ClassKind|"tools"
---@field name string

---A value in a row of SQL. NULL has neither field.
---@class SqlCell
---@field text? string
---@field number? number

---@class MaterialDescription
---@field shader string
---@field parameters { name: string, value: any }[]
---@field proxies MaterialDescription[]

---@class ScriptedProxy
---@field name string
---@field values table<string, any>
---@field material IMaterial

---@class SubMaterial
---@field index integer
---@field name string
---@field material IMaterial

---@class RecordedCommand
---@field kind string
---@field detail string
---@field call? string
---@field file? string
---@field line? integer

---@class FrameBuffers
---@field width integer
---@field height integer
---@field color string
---@field owner integer Of the stencil and depth, which stay on the GPU until they are asked for.
---@field stencil? string
---@field depth? string
---@field commands RecordedCommand[]

---@class Native
---@field Angle fun(pitch?: number|string|Angle, yaw?: number, roll?: number): Angle
---@field Vector fun(x?: number|string|Vector, y?: number, z?: number): Vector
---@field Matrix fun(rows?: VMatrix|number[][]): VMatrix
---@field LocalToWorld fun(point: Vector, turn: Angle, origin: Vector, frame: Angle): Vector, Angle
---@field WorldToLocal fun(point: Vector, turn: Angle, origin: Vector, frame: Angle): Vector, Angle
---@field CurTime fun(): number
---@field FrameTime fun(): number
---@field FrameNumber fun(): integer
---@field ScrW fun(): integer
---@field ScrH fun(): integer
---@field EyePos fun(): Vector
---@field EyeAngles fun(): Angle
---@field EyeVector fun(): Vector
---@field DisableClipping fun(isDisabled: boolean): boolean
---@field file FileLibrary
---@field language LanguageLibrary
---@field render RenderLibrary
---@field surface SurfaceLibrary
---@field util UtilLibrary
---@field manifest fun(): Manifest
---@field mountGamemode fun(name: string): ClassFiles[]
---@field gamemodeNames fun(): string[]
---@field runSql fun(query: string, ...: any): table<string, SqlCell>[]?, string?
---@field forgetServerDatabase fun()
---@field commandCount fun(): integer
---@field compileLibrary fun(path: string): function|string|nil
---@field compileString fun(code: string, name: string): function|string
---@field compileFile fun(name: string): function|string
---@field findScript fun(path: string, loading?: string): string?
---@field useRealm fun(isServer: boolean)
---@field write fun(text: string)
---@field report fun(text: string, kind: ReportKind)
---@field checkDepth fun(of: "views"|"includes", depth: integer)
---@field outOfMemory fun()
---@field isHalted fun(): boolean
---@field gameHasPanel fun(class: string): boolean
---@field gameScriptsPanel fun(class: string): boolean
---@field screenSize fun(): integer, integer
---@field defineSchemeFonts fun(screenHeight?: integer): boolean
---@field resize fun(width: integer, height: integer)
---@field beginFrame fun(time: number)
---@field endFrame fun()
---@field enter fun(scope: string)
---@field leave fun()
---@field markRendering fun()
---@field markEarlyPlayer fun()
---@field markLentCall fun()
---@field isLentToClient fun(name: string): boolean
---@field markHalo fun(isInside: boolean)
---@field skipOrigins fun(skips: boolean)
---@field isTracing fun(): boolean
---@field setDepthPass fun(isOn: boolean)
---@field sky fun()
---@field stage fun()
---@field stageBoxes fun(): StageBox[]
---@field setMainView fun(view: ViewData)
---@field push3D fun(view: ViewData)
---@field push2D fun(x?: integer, y?: integer, width?: integer, height?: integer)
---@field popContext fun()
---@field isInView fun(center: Vector, radius: number): boolean
---@field placedAt fun(origin: Vector, angles: Angle, scale: number): VMatrix
---@field setPaintArea fun(x: number, y: number, left?: number, top?: number, right?: number, bottom?: number)
---@field drawColor fun(): integer, integer, integer, integer
---@field textColor fun(): integer, integer, integer, integer
---@field roundedBox fun(radius: number, x: number, y: number, width: number, height: number, ...: boolean?)
---@field loadTexture fun(name: string): ITexture
---@field isTranslucent fun(material: IMaterial): boolean
---@field Material fun(name: string, keywords?: string): IMaterial
---@field CreateMaterial fun(name: string, shader: string, description: MaterialDescription): IMaterial
---@field GetColor fun(texture: ITexture, x: integer, y: integer): integer, integer, integer, integer
---@field isTarget fun(texture: ITexture): boolean
---@field proxiedNumber fun(material: IMaterial): integer?
---@field scriptedProxies fun(material: IMaterial): ScriptedProxy[]
---@field SetModel fun(path: string): ModelInfo
---@field DrawModel fun(id: userdata, stance: VMatrix|(VMatrix?)[], skin: integer, material?: IMaterial, ...: any)
---@field modelMeshes fun(id: userdata, choices: integer[]): { material: string, vertices: any[], indices: integer[] }[]
---@field describeRig fun(id: userdata): Rig
---@field sequencePace fun(id: userdata, sequence: integer, parameters: number[]): number, Vector
---@field poseBones fun(id: userdata, transform: VMatrix, playback: table<string, any>, adjustments: any[]): VMatrix[]
---@field GetRenderMesh fun(mesh: userdata, transform: VMatrix, material: IMaterial)
---@field readFile fun(path: string, search?: string|boolean): string?
---@field listFolder fun(path: string, search?: string): table<string, boolean>
---@field writeData fun(path: string, bytes: string, append: boolean): boolean
---@field floatBytes fun(number: number, isDouble: boolean): string
---@field floatFromBytes fun(bytes: string): number?
---@field Load fun(path: string, testFile: string): Manifest
---@field matchSnapshot fun(name: string, testFile: string, color: string, width: integer, ...: any): string?
---@field readFrame fun(ownersStillWanted: integer[]): FrameBuffers
---@field readStencil fun(frame: FrameBuffers): string
---@field readDepth fun(frame: FrameBuffers): string
---@field nextFrameTime fun(finish: number): number
---@field laterFrameTime fun(finish: number): number
---@field nearestWord fun(word: string, known: string[]): string?
---@field setClock fun(time: number, frameTime: number, frameNumber: integer)
---@field resetRenderState fun()
---@field digestKeys fun(source: AnyTable): number, boolean
---@field leastKey fun(source: AnyTable): number|string|nil
---@field hasError fun(): boolean
---@field cover fun(name: string)
local native = {}

for name, body in next, host.natives do
	local library, key = string.match(name, "^(%w+)%.([%w_]+)$")
	if library then
		native[library] = native[library] or {}
		native[library][key] = body
	else
		native[name] = body
	end
end

return native
