//! Where GLuaTest has a rule of its own, a case gets the same verdict here.

use crate::runner::{case, file, run};
use crate::support::Folder;

fn passes(body: &str) {
    run(&case("a", body)).exits(0).says("1 passed");
}

fn fails(body: &str, message: &str) {
    run(&case("a", body)).exits(1).says(message);
}

#[test]
fn a_negated_err_with_needs_another_error() {
    fails("expect(function() end).notTo.errWith('x')", "actual: no error");
    passes("expect(error, 'y').notTo.errWith('x')");
}

#[test]
fn err_with_drops_only_the_position_that_lua_added() {
    fails("expect(error, 'at 12:30: late', 0).to.errWith('late')", "at 12:30: late");
    passes(
        "expect(function() error('at 12:30: late') end).to.errWith('at 12:30: late')
        expect(CompileString('error(\"late\")', 'a string')).to.errWith('late')",
    );
}

#[test]
fn was_not_called_ignores_its_number() {
    fails("local s = stub() s() expect(s).wasNot.called(2)", "actual: 1 calls");
}

#[test]
fn conditions_want_true_and_false_themselves() {
    for (condition, runs) in [
        ("skip = true", false),
        ("skip = 'later'", true),
        ("skip = function() return 1 end", true),
        ("skip = function() return true end", false),
        ("when = 'yes'", true),
        ("when = false", false),
        ("when = function() return 'yes' end", false),
        ("when = { true, function() return true end }", true),
        ("when = { true, function() end }", false),
    ] {
        run(&format!("{{ {condition}, func = function() expect(1).to.exist() end }}"))
            .says(if runs { "1 passed" } else { "1 skipped" });
    }
}

#[test]
fn a_stub_may_be_a_hook_and_its_result_is_dropped() {
    passes(
        "local listener = stub().returns(1) hook.Add('Ping', 'a', listener)
        expect(hook.Run('Ping', 7)).to.beNil() expect(listener.callHistory).to.deepEqual({ { 7 } })
        expect(listener.restored).to.beFalse() listener:Restore() expect(listener.restored).to.beTrue()",
    );
}

#[test]
fn cleanup_sees_the_stubs_of_an_async_case_alone() {
    for (is_async, floor) in [(false, 1), (true, 7)] {
        run(&format!(
            "{{ async = {is_async}, func = function() stub(math, 'floor').returns(7) done() end,
                cleanup = function() expect(math.floor(1.5)).to.equal({floor}) end }}"
        ))
        .says("1 passed");
    }
}

#[test]
fn an_async_case_first_thinks_at_a_later_time() {
    run("{ async = true, func = function()
        hook.Add('Think', 'a', function() expect(CurTime()).to.aboutEqual(1 / 60) done() end) end }")
    .exits(0);
}

#[test]
fn extensions_add_expectations_and_state_and_veto_cases() {
    let folder = Folder::with(
        "lua/gluatest/extensions/e.lua",
        "if not GLuaTest then return end
        hook.Add('GLuaTest_CreateExpect', 'e', function(value, built)
            function built.to.divideBy(n) if value % n ~= 0 then built.to.expected('to divide by %d', n) end end
        end)
        hook.Add('GLuaTest_CreateStub', 'e', function(made) made.tag = 9 end)
        hook.Add('GLuaTest_CaseStateCreated', 'e', function(state) state.six = 6 end)
        hook.Add('GLuaTest_CanRunTestCase', 'e', function(_, case) return case.name ~= 'vetoed' end)",
    );
    let cases = "{ func = function(state) expect(state.six + stub().tag).to.divideBy(5) end },"
        .to_owned()
        + &case("odd", "expect(7).to.divideBy(2)")
        + &case("vetoed", "error('ran')");
    let outcome = folder.write("lua/tests/a.lua", file(&cases)).run("test");
    outcome.says("expected 7 to divide by 2").says("1 passed, 1 failed, 1 skipped");
}

#[test]
fn with_realm_server_a_case_runs_where_it_says() {
    let folder = Folder::with("lua/autorun/server/a.lua", "ON_SERVER = true");
    let cases = "{ name = 'plain', func = function() expect(SERVER and ON_SERVER).to.beTrue() end },
        { name = 'drawn', clientside = true, func = function() expect(CLIENT).to.beTrue() end },
        { name = 'both', shared = true, func = function() expect(('a').upper).to.equal(string.upper) end },
        { name = 'later', async = true, func = function() timer.Simple(1, function() expect(SERVER).to.beTrue() done() end) end },
        { name = 'broken', async = true, func = function() timer.Simple(1, function() error('in a timer') end) end }";
    folder.write("lua/tests/a.lua", file(cases));
    let outcome = folder.run("test --realm server");
    outcome.says("both (server)").says("both (client)").says("5 passed, 1 failed");
    outcome.says("in a timer").never_says("timed out");
    folder.run("test --filter plain").exits(1);
}
