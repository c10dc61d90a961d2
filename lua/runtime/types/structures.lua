---@meta
-- The game's plain tables.

---A class as a script writes it, or the fields of one of its objects.
---@alias ScriptedClass table<any, any>

---What the engine takes for a colour: a `Color`, or any table with its fields.
---@class RGBA
---@field r number
---@field g number
---@field b number
---@field a? number

---@class ViewData
---@field type? "2D"|"3D"
---@field origin? Vector
---@field angles? Angle
---@field fov? number
---@field znear? number
---@field zfar? number
---@field x? integer
---@field y? integer
---@field w? integer
---@field h? integer
---@field drawhud? boolean
---@field drawviewer? boolean
---@field drawviewmodel? boolean
---@field viewmodelfov? number
---@field playerFov? number In the main view, the field of view before it was widened.
---@field dopostprocess? boolean

---@class MainView: ViewData
---@field fov number

---@class ViewSetup
---@field angles Angle
---@field fov number
---@field width integer
---@field height integer

---@class PanelPaintState
---@field translate_x integer
---@field translate_y integer
---@field scissor_enabled boolean
---@field scissor_left integer
---@field scissor_top integer
---@field scissor_right integer
---@field scissor_bottom integer

---@class HttpRequest
---@field url? string
---@field method? string
---@field headers? table<string, string>
---@field parameters? table<string, string>
---@field success? fun(code: integer, body: string, headers: table<string, string>)
---@field failed? fun(reason: string)

---@class Bullet
---@field Src? Vector
---@field Dir? Vector
---@field Spread? Vector
---@field Num? integer
---@field Distance? number
---@field Damage? number
---@field Force? number
---@field AmmoType? string
---@field Attacker? Entity
---@field Inflictor? Entity
---@field IgnoreEntity? Entity
---@field Callback? fun(attacker: Entity, trace: TraceResult, damage: CTakeDamageInfo): { damage?: boolean }?

---@alias TraceFilter Entity|(Entity|string)[]|fun(entity: Entity): boolean

---@class TraceRequest
---@field start? Vector
---@field endpos? Vector
---@field mins? Vector
---@field maxs? Vector
---@field mask? integer
---@field filter? TraceFilter
---@field whitelist? boolean
---@field ignoreworld? boolean
---@field output? TraceResult

---@class TraceResult
---@field Hit boolean
---@field HitWorld boolean
---@field HitNonWorld boolean
---@field HitSky boolean
---@field HitNoDraw boolean
---@field Fraction number
---@field FractionLeftSolid number
---@field StartPos Vector
---@field HitPos Vector
---@field Normal Vector
---@field HitNormal Vector
---@field StartSolid boolean
---@field AllSolid boolean
---@field HitBox integer
---@field HitGroup integer
---@field PhysicsBone integer
---@field SurfaceProps integer
---@field SurfaceFlags integer
---@field DispFlags integer
---@field HitTexture string
---@field MatType integer
---@field Entity Entity
---@field Contents integer

---@class AmmoData
---@field name string
---@field maxcarry? integer
---@field plydmg? number
---@field npcdmg? number
---@field force? number
---@field dmgtype? integer
---@field flags? integer

---@class DateFields
---@field year integer
---@field month integer
---@field day integer
---@field hour? integer
---@field min? integer
---@field sec? integer
