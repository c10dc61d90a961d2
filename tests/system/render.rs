//! `frisket render` and `frisket bench`, loading, and how errors are told.

use std::io::Cursor;

use crate::support::{BLACK, BLUE, Folder, GREEN, Outcome, RED, SMALL, hud};

const RED_SQUARE: &str = "surface.SetDrawColor(255, 0, 0) surface.DrawRect(0, 0, 32, 32)";
const SLIDING: &str = "surface.SetDrawColor(255, 0, 0) surface.DrawRect(CurTime() * 40, 0, 4, 4)";

#[test]
fn the_stencil_picture_holds_the_values() {
    let folder = Folder::with("a.lua", hud("render.ClearStencilBufferRectangle(2, 3, 6, 9, 201)"));
    folder.render("a.lua --stencil s.png").exits(0);
    let stencil = image::load_from_memory(&folder.read("s.png")).unwrap();
    for (x, y, value) in stencil.as_luma8().unwrap().enumerate_pixels() {
        assert_eq!(value.0[0], if (2..6).contains(&x) && (3..9).contains(&y) { 201 } else { 0 });
    }
}

#[test]
fn the_last_frame_is_at_the_time_asked_for() {
    let folder = Folder::with("a.lua", hud("print(FrameNumber(), CurTime())"));
    let output = folder.render("a.lua --time 0.04").exits(0).stdout.clone();
    let times: Vec<f64> =
        output.lines().map(|l| l.split('\t').nth(1).unwrap().parse().unwrap()).collect();
    assert_eq!(
        times.iter().map(|time| (time * 600.0).round()).collect::<Vec<_>>(),
        [0., 10., 20., 24.]
    );
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let script = "local set = {} for i = 1, 9 do set[{}] = i set['k' .. i] = i end
        for key, i in pairs(set) do
            if isstring(key) then draw.SimpleText(os.date() .. i, nil, math.random(60), math.random(60)) end
        end";
    let folder = Folder::with("a.lua", hud(script));
    let [first, second] = [(); 2].map(|()| {
        folder.render("a.lua --time 0.1").exits(0);
        folder.read("out.png")
    });
    assert!(first == second && folder.picture("out.png").pixels().any(|pixel| pixel.0 != BLACK));
}

/// The frames of `a.gif`, as a viewer shows them.
fn gif_frames(folder: &Folder) -> Vec<image::Frame> {
    let decoder = image::codecs::gif::GifDecoder::new(Cursor::new(folder.read("a.gif"))).unwrap();
    image::AnimationDecoder::into_frames(decoder).collect_frames().unwrap()
}

#[test]
fn a_gif_lasts_as_long_as_the_scene_at_any_rate() {
    let folder =
        Folder::with("a.lua", hud(&SLIDING.replace("CurTime() * 40", "FrameNumber() % 50")));
    for fps in [7, 30, 45, 50, 60] {
        folder.run(&format!("render a.lua {SMALL} --time 2 --fps {fps} -o a.gif")).exits(0);
        let frames = gif_frames(&folder);
        let delays: Vec<_> = frames.iter().map(|frame| frame.delay().numer_denom_ms().0).collect();
        assert!(delays.iter().all(|&delay| delay >= 20));
        let total: u32 = delays.iter().sum();
        assert!(total.abs_diff(2000 + 1000 / fps.min(50)) <= 10, "{total} ms at {fps} a second");
    }
}

#[test]
fn a_gif_holds_only_what_changed_and_leaves_no_trail() {
    let backdrop = "for x = 0, 63 do for y = 0, 15 do
        surface.SetDrawColor(x * 2, y * 16, 90) surface.DrawRect(x, y, 1, 1) end end";
    let folder =
        Folder::with("a.lua", hud(&format!("{backdrop} if CurTime() < 0.9 then {SLIDING} end")));
    folder.run(&format!("render a.lua {SMALL} --time 3 --fps 4 -o a.gif")).exits(0);
    let stored = gif::DecodeOptions::new().read_info(Cursor::new(folder.read("a.gif"))).unwrap();
    let stored = stored.into_iter().skip(1).map(Result::unwrap);
    let stored: Vec<_> = stored.map(|it| (it.left, it.width, it.height, it.delay)).collect();
    assert_eq!(stored, [(0, 14, 4, 25), (10, 14, 4, 25), (20, 14, 4, 25), (30, 4, 4, 225)]);

    let frames = gif_frames(&folder);
    let (first, last) = (frames[0].buffer(), frames[4].buffer());
    assert!(first.enumerate_pixels().all(|(x, y, pixel)| x < 4 || pixel == last.get_pixel(x, y)));
}

#[test]
fn animations_hold_every_frame() {
    let folder = Folder::with("a.lua", hud(SLIDING));
    let first_red =
        |row: &[u8], stride| row.chunks(stride).position(|pixel| pixel[0] > 200).unwrap();
    for name in ["a.gif", "a.apng"] {
        folder.run(&format!("render a.lua {SMALL} --time 1 --fps 4 -o {name}")).exits(0);
    }

    let frames = gif_frames(&folder);
    assert!(frames.iter().all(|frame| frame.delay().numer_denom_ms() == (250, 1)));
    let places: Vec<_> = frames.iter().map(|frame| first_red(frame.buffer(), 4)).collect();
    assert_eq!(places, [0, 10, 20, 30, 40]);

    let mut apng = png::Decoder::new(Cursor::new(folder.read("a.apng"))).read_info().unwrap();
    let mut buffer = vec![0; apng.output_buffer_size().unwrap()];
    assert_eq!(apng.info().animation_control.unwrap().num_frames, 5);
    for place in places {
        let stride = apng.next_frame(&mut buffer).unwrap().color_type.samples();
        assert_eq!(first_red(&buffer, stride), place);
    }
}

#[test]
fn an_error_in_a_hook_is_told_once_and_the_frame_goes_on() {
    let script = format!(
        "hook.Add('HUDPaintBackground', 'a', function()\nsurface.DrawRect('wide') end)\n{}",
        hud(RED_SQUARE)
    );
    let folder = Folder::with("a.lua", script);
    let outcome = folder.render("a.lua --time 0.1");
    outcome.exits(1).says("a.lua:2").says("surface.DrawRect('wide')").says("traceback");
    let message = "bad argument #1 to 'DrawRect' (number expected, got string)";
    assert_eq!(outcome.stderr.matches(message).count(), 1);
    assert_eq!(folder.pixel(1, 1), RED);
}

#[test]
fn the_dialect_runs_and_keeps_its_lines() {
    let script = "// one\n/* two\nthree */ local sum, text = 0, '// /* != */'
        for i = 1, 5 do if i != 2 && !(i == 4 || false) then continue end sum = sum + i end
        DEFINE_BASECLASS('base_anim') print(sum, text, type(BaseClass))
        error('six')";
    let outcome = Folder::with("a.lua", script).render("a.lua");
    outcome.exits(1).says("6\t// /* != */\ttable").says("a.lua:6");
}

#[test]
fn syntax_that_the_game_refuses_is_refused() {
    for line in ["a += 1", "a = a?.b", "a = a ?? 1", "a = 1LL", "a = 1 << 2", "/* open", "a = ("] {
        Folder::with("a.lua", format!("local a\n{line}")).render("a.lua").exits(1).says("a.lua:2");
    }
}

#[test]
fn an_addon_loads_in_the_games_order_and_a_mount_only_lends_content() {
    let folder = Folder::new();
    folder
        .write("addon/lua/autorun/b.lua", "Msg('b ') include('lent.lua')")
        .write(
            "addon/lua/autorun/a.lua",
            "Msg('a ') hook.Add('InitPostEntity', 'a', function() Msg('post ') end)",
        )
        .write("addon/lua/autorun/client/a.lua", "Msg('client ')")
        .write("addon/lua/autorun/server/a.lua", "if CLIENT then Msg('server ') end")
        .write("other/lua/autorun/a.lua", "Msg('other ')")
        .write("other/lua/lent.lua", "Msg('lent ')");
    let outcome = folder.render("addon --mount other --exec print('exec')");
    // The server loads first.
    assert_eq!(outcome.exits(0).stdout, "a b lent post a b lent client post exec\n");
}

#[test]
fn a_folder_entity_gets_its_variables_from_its_server_half() {
    let folder = Folder::new();
    folder
        .write("lua/entities/lamp/shared.lua", "ENT.Type = 'anim' function ENT:SetupDataTables() self:NetworkVar('Int', 0, 'Green') end")
        .write("lua/entities/lamp/init.lua", "include('shared.lua') function ENT:Initialize() self:SetGreen(255) end")
        .write("lua/entities/lamp/cl_init.lua", "include('shared.lua') function ENT:Draw()
            render.SetColorMaterial() render.DrawSphere(self:GetPos(), 10, 9, 9, Color(0, self:GetGreen(), 0)) end");
    folder.render(". --spawn lamp@100,0,64").exits(0);
    assert_eq!([folder.pixel(32, 32), folder.pixel(2, 2)], [GREEN, BLACK]);
    folder.render(". --spawn lump").exits(2).says("'lump'").says("lamp");
}

#[test]
fn a_spawn_without_a_place_goes_through_the_spawn_function() {
    let script = "ENT.Type = 'anim' function ENT:SpawnFunction(player, trace, class)
        local entity = ents.Create(class) entity:SetPos(trace.HitPos + trace.HitNormal * 7) entity:Spawn()
        return entity end";
    let report = "print(math.Round(ents.FindByClass('a')[1]:GetPos().z))";
    let outcome = Folder::with("a.lua", script)
        .run(&format!("render a.lua --size 8x8 --spawn a --exec {report} -o a.png"));
    assert_eq!(outcome.exits(0).stdout, "7\n");
}

#[test]
fn stacks_left_open_are_closed_and_their_line_is_named() {
    for opener in [
        "cam.Start3D()",
        "cam.Start3D2D(Vector(), Angle(), 1)",
        "cam.PushModelMatrix(Matrix())",
        "render.PushRenderTarget(GetRenderTarget('t', 8, 8))",
        "render.PushCustomClipPlane(Vector(1, 0, 0), 0)",
        "mesh.Begin(MATERIAL_QUADS, 1)",
    ] {
        let body = format!(
            "if CurTime() == 0 then\n{opener} else surface.SetDrawColor(0, 0, 255) surface.DrawRect(0, 0, 9, 9) end"
        );
        let folder = Folder::with("a.lua", hud(&body));
        folder.render("a.lua --time 0.02").says("[unclosed]").says("a.lua:2");
        assert_eq!(folder.pixel(1, 1), BLUE, "{opener}");
    }
}

#[test]
fn options_are_read_as_people_type_them() {
    let folder = Folder::with("a.lua", hud("print(ScrW(), ScrH(), EyePos().x, EyePos().y)"));
    let mut command = folder.command("render a.lua -o OUT.PNG --size 48X32 --camera");
    Outcome::of(command.arg("-5, -6, 64, 0, 0, 0")).exits(0).says("48\t32\t-5\t-6");
    assert_eq!(folder.picture("OUT.PNG").dimensions(), (48, 32));
}

#[test]
fn bad_usage_exits_2_and_keeps_the_old_picture() {
    let folder = Folder::with("a.lua", hud(RED_SQUARE));
    folder.write("out.png", "old");
    for (arguments, cause) in [
        ("missing.lua", "missing.lua"),
        ("a.lua --size 0x9", "0x9"),
        ("a.lua --size 90000x9", "90000"),
        ("a.lua --time nan", "nan"),
        ("a.lua --camera 1,2", "1,2"),
        ("a.lua --limit speed=1", "speed"),
        ("a.lua --mount nowhere", "nowhere"),
    ] {
        folder.run(&format!("render {arguments} -o out.png")).exits(2).says(cause);
        assert_eq!(folder.read("out.png"), b"old");
    }
    folder.run("render a.lua -o out.bmp").exits(2).says("out.bmp");
}

#[test]
fn without_an_adapter_the_message_says_what_to_install() {
    let absent = if cfg!(target_os = "macos") { "dx12" } else { "metal" };
    let folder = Folder::with("a.lua", "");
    let mut command = folder.command("render a.lua -o out.png");
    Outcome::of(command.env("WGPU_BACKEND", absent)).exits(2).says("mesa-vulkan-drivers");
}

#[test]
fn bench_counts_what_the_planner_saves() {
    let widgets = "for i = 0, 63 do
        local x, y = i % 8 * 8, math.floor(i / 8) * 8
        render.ClearStencil() render.SetStencilEnable(true) render.SetStencilReferenceValue(1)
        render.SetStencilCompareFunction(STENCIL_NEVER) render.SetStencilFailOperation(STENCIL_REPLACE)
        surface.DrawRect(x + 2, y + 2, 3, 3)
        render.SetStencilCompareFunction(STENCIL_EQUAL) render.SetStencilFailOperation(STENCIL_KEEP)
        surface.DrawRect(x + 1, y + 1, 5, 5) render.SetStencilEnable(false)
    end";
    let folder = Folder::with("a.lua", hud(widgets));
    let draws = |option| {
        let report =
            folder.run(&format!("bench a.lua {SMALL} --frames 3 --json {option}")).exits(0).json();
        assert_eq!(report["frames"], 3);
        report["draws"].as_u64().unwrap()
    };
    assert!(draws("--literal") >= 128);
    assert!(draws("") <= 4);
}
