//! Taking the terminal over, and giving it back exactly once.

use std::io::{self, BufWriter, Stdout};
use std::mem::ManuallyDrop;
use std::panic;
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{
    self, BeginSynchronizedUpdate, EndSynchronizedUpdate, EnterAlternateScreen, LeaveAlternateScreen,
};
use crossterm::{cursor, execute, queue, style};
use ratatui::backend::CrosstermBackend;
use ratatui::layout::{Position, Size};
use ratatui::{Frame, Terminal, TerminalOptions, Viewport};

use super::platform;

/// Shared with the panic hook and the signal thread, which cannot borrow the session. It changes only
/// while standard output is locked, so no frame is written to a terminal that has been given back.
static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// For a terminal that reports no size, as a serial line does.
const USUAL_SIZE: Size = Size::new(80, 24);
/// Enough for a whole frame.
const BUFFER_BYTES: usize = 64 * 1024;

pub(crate) struct Session {
    /// Dropping a `Terminal` shows the cursor, and panics if the terminal has gone away.
    /// [`give_back`] shows the cursor instead.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
    size: Size,
    needs_repaint: bool,
    has_mouse: bool,
}

impl Session {
    pub(crate) fn open(has_mouse: bool) -> io::Result<Self> {
        let report_panic = panic::take_hook();
        panic::set_hook(Box::new(move |details| {
            give_back();
            report_panic(details);
        }));
        // Under NO_COLOR crossterm would also lose bold and reverse video, so `Look` removes colour.
        style::force_color_output(true);
        let backend = CrosstermBackend::new(BufWriter::with_capacity(BUFFER_BYTES, io::stdout()));
        // A full-screen viewport would draw nothing on a terminal that reports no size.
        let viewport = Viewport::Fixed(USUAL_SIZE.into());
        let terminal = Terminal::with_options(backend, TerminalOptions { viewport })?;
        let mut session =
            Self { terminal: ManuallyDrop::new(terminal), size: USUAL_SIZE, needs_repaint: true, has_mouse };
        session.resume()?;
        Ok(session)
    }

    /// The size that the next frame will have.
    pub(crate) const fn size(&self) -> Size {
        self.size
    }

    /// Measures the terminal again. If its size has changed, the next frame is painted in full.
    pub(crate) fn measure(&mut self) -> io::Result<()> {
        let size = self.terminal.size()?;
        let size = if size.width == 0 || size.height == 0 { USUAL_SIZE } else { size };
        self.needs_repaint |= size != self.size;
        self.size = size;
        Ok(())
    }

    /// Measures the terminal again, and has the next frame painted in full.
    pub(crate) fn repaint(&mut self) -> io::Result<()> {
        self.needs_repaint = true;
        self.measure()
    }

    /// Takes the terminal, whether or not it was given back.
    pub(crate) fn resume(&mut self) -> io::Result<()> {
        let mut output = io::stdout().lock();
        // The job may be in the background again already. It is resumed again when it returns.
        if !platform::is_foreground() {
            return Ok(());
        }
        // A shell may have reset any of these while the process was stopped.
        terminal::disable_raw_mode()?;
        terminal::enable_raw_mode()?;
        if !IS_TAKEN.swap(true, Ordering::SeqCst) {
            execute!(output, EnterAlternateScreen)?;
        }
        if self.has_mouse {
            execute!(output, platform::MOUSE_ON)?;
        }
        // On Windows crossterm reports no pastes, and pasted text arrives as keys.
        if cfg!(unix) {
            execute!(output, EnableBracketedPaste)?;
        }
        self.repaint()
    }

    /// Draws one frame as a synchronized update. Does nothing while the terminal has been given back.
    /// `render` returns where to leave the cursor, if it has not made it show.
    pub(crate) fn draw(&mut self, render: impl FnOnce(&mut Frame<'_>) -> Option<Position>) -> io::Result<()> {
        let _lock = io::stdout().lock();
        if !IS_TAKEN.load(Ordering::SeqCst) {
            return Ok(());
        }
        queue!(self.terminal.backend_mut(), BeginSynchronizedUpdate, cursor::Hide)?;
        if self.needs_repaint {
            // `clear` would ask where the cursor is, and the input thread would take the reply.
            self.terminal.resize(self.size.into())?;
            self.needs_repaint = false;
        }
        let mut hidden_cursor = None;
        self.terminal.draw(|frame| hidden_cursor = render(frame))?;
        if let Some(Position { x, y }) = hidden_cursor {
            queue!(self.terminal.backend_mut(), cursor::MoveTo(x, y))?;
        }
        execute!(self.terminal.backend_mut(), EndSynchronizedUpdate)?;
        // Lets a test watch the real program restore the terminal. Release builds do not have it.
        debug_assert!(std::env::var_os("FERIA_TEST_PANIC").is_none(), "asked to panic");
        Ok(())
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        give_back();
    }
}

/// Each part is tried by itself, and errors are dropped: the terminal may be gone.
pub(super) fn give_back() {
    let _lock = io::stdout().lock();
    if IS_TAKEN.swap(false, Ordering::SeqCst) {
        let _ = execute!(io::stdout(), DisableBracketedPaste);
        let _ = execute!(io::stdout(), platform::MOUSE_OFF);
        let _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
        // In the background, the terminal's modes are the shell's.
        if platform::is_foreground() {
            let _ = terminal::disable_raw_mode();
        }
    }
}
