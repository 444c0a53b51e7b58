import * as Mui from '@mui/material';
import type { ReactElement } from 'react';
import { picture, ROWS, STORY, type Kit, type Look } from './Kit.ts';

const icon = <path d="M12 2 22 22H2z" />;

function MuiPage({ other }: Look): ReactElement {
  return (
    <>
      <Mui.Card>
        <Mui.CardHeader
          avatar={<Mui.Avatar sx={{ bgcolor: 'error.main' }}>S</Mui.Avatar>}
          action={
            <Mui.IconButton>
              <Mui.SvgIcon>{icon}</Mui.SvgIcon>
            </Mui.IconButton>
          }
          title="Sample title"
          subheader="A sample subheading"
        />
        <Mui.CardMedia image={picture(other)} sx={{ height: 90 }} />
        <Mui.CardContent>
          <Mui.Typography variant="h5">Sample heading</Mui.Typography>
          <Mui.Typography variant="body2" color="textSecondary">
            {STORY}
          </Mui.Typography>
          <Mui.Chip label="Sample" color="success" />
          <Mui.Badge badgeContent={4} color="primary">
            <Mui.SvgIcon>{icon}</Mui.SvgIcon>
          </Mui.Badge>
        </Mui.CardContent>
        <Mui.CardActions>
          <Mui.Button variant="contained">Buy</Mui.Button>
          <Mui.Button>Share</Mui.Button>
        </Mui.CardActions>
      </Mui.Card>
      <Mui.TableContainer component={Mui.Paper}>
        <Mui.Table>
          <Mui.TableHead data-skeleton="keep">
            <Mui.TableRow>
              <Mui.TableCell />
              <Mui.TableCell>Product</Mui.TableCell>
              <Mui.TableCell align="right">Price</Mui.TableCell>
            </Mui.TableRow>
          </Mui.TableHead>
          <Mui.TableBody>
            {ROWS.map((row) => (
              <Mui.TableRow key={row}>
                <Mui.TableCell padding="checkbox">
                  <Mui.Checkbox defaultChecked={other} />
                </Mui.TableCell>
                <Mui.TableCell>{row}</Mui.TableCell>
                <Mui.TableCell align="right">{other ? '12.30' : '32.10'}</Mui.TableCell>
              </Mui.TableRow>
            ))}
          </Mui.TableBody>
        </Mui.Table>
      </Mui.TableContainer>
      <Mui.Stack component="form" spacing={2} useFlexGap>
        <Mui.TextField
          label="Name"
          defaultValue={other ? '123' : '321'}
          helperText="As on the card"
        />
        <Mui.TextField label="Size" select defaultValue="m" variant="filled">
          <Mui.MenuItem value="m">Medium</Mui.MenuItem>
        </Mui.TextField>
        <Mui.FormControlLabel
          control={<Mui.Switch defaultChecked={other} />}
          label="Send the news"
        />
        <Mui.Slider defaultValue={other ? 30 : 70} />
        <Mui.RadioGroup row defaultValue={other ? 'a' : 'b'}>
          <Mui.FormControlLabel value="a" control={<Mui.Radio />} label="Post" />
          <Mui.FormControlLabel value="b" control={<Mui.Radio />} label="Pick up" />
        </Mui.RadioGroup>
        <Mui.LinearProgress variant="determinate" value={other ? 20 : 80} />
        <Mui.Alert severity="warning">A sample warning</Mui.Alert>
        <Mui.Button variant="outlined">Save</Mui.Button>
      </Mui.Stack>
    </>
  );
}

export const mui: Kit = {
  Page: MuiPage,
  Provider: ({ dark, children }) => (
    <Mui.ThemeProvider theme={Mui.createTheme({ palette: { mode: dark ? 'dark' : 'light' } })}>
      <Mui.CssBaseline />
      {children}
    </Mui.ThemeProvider>
  ),
  css: () => '',
};
