import { createCache, extractStyle, StyleProvider } from '@ant-design/cssinjs';
import * as Ant from 'antd';
import type { ReactElement } from 'react';
import { picture, ROWS, STORY, type Kit, type Look } from './Kit.ts';

function Page({ other }: Look): ReactElement {
  return (
    <>
      <Ant.Flex vertical gap={16}>
        <Ant.Card cover={<img src={picture(other)} alt="" />}>
          <Ant.Card.Meta
            avatar={
              <Ant.Badge count={5}>
                <Ant.Avatar style={{ color: 'red' }}>SP</Ant.Avatar>
              </Ant.Badge>
            }
            title="Sample title"
            description={STORY}
          />
        </Ant.Card>
        <Ant.Card>
          <Ant.Statistic title="Orders" value={other ? 123 : 321} />
          <Ant.Progress percent={other ? 23 : 82} />
          <Ant.Tag color="green">Paid</Ant.Tag> <Ant.Badge status="error" text="Late" />
        </Ant.Card>
      </Ant.Flex>
      <Ant.Flex vertical gap={16}>
        <Ant.Table
          size="small"
          pagination={false}
          rowSelection={{ selectedRowKeys: [other ? 1 : 0] }}
          columns={[
            { title: 'Product', dataIndex: 'name' },
            { title: 'Price', dataIndex: 'price' },
          ]}
          dataSource={ROWS.map((name, key) => ({ key, name, price: other ? '12.30' : '32.10' }))}
        />
        <Ant.Segmented options={['Day', 'Week']} defaultValue={other ? 'Day' : 'Week'} />
        <Ant.Radio.Group
          optionType="button"
          buttonStyle="solid"
          options={['Free', 'Paid']}
          defaultValue={other ? 'Free' : 'Paid'}
        />
        <Ant.InputNumber defaultValue={other ? 123 : 321} />
        <Ant.Alert type="warning" title="A sample warning" showIcon />
      </Ant.Flex>
      <Ant.Card>
        <Ant.Form layout="vertical">
          <Ant.Form.Item label="Name" required>
            <Ant.Input defaultValue={other ? '123' : '321'} />
          </Ant.Form.Item>
          <Ant.Form.Item label="Size">
            <Ant.Select defaultValue={other ? '123' : '321'} />
          </Ant.Form.Item>
          <Ant.Flex vertical gap={12} align="stretch">
            <Ant.Radio.Group
              defaultValue={other ? 'Post' : 'Pick up'}
              options={['Post', 'Pick up']}
            />
            <Ant.Checkbox defaultChecked={other}>Send the news</Ant.Checkbox>
            <div>
              <Ant.Switch defaultChecked={other} />
            </div>
            <Ant.Slider defaultValue={other ? 30 : 70} />
            <Ant.Button type="primary">Save</Ant.Button>
          </Ant.Flex>
        </Ant.Form>
      </Ant.Card>
    </>
  );
}

const caches = { light: createCache(), dark: createCache() };

export const antd: Kit = {
  Page,
  Provider: ({ dark, children }) => (
    <StyleProvider cache={caches[dark ? 'dark' : 'light']}>
      <Ant.ConfigProvider theme={{ algorithm: dark ? Ant.theme.darkAlgorithm : undefined }}>
        <Ant.Layout style={{ minHeight: '100vh' }}>
          <Ant.App>{children}</Ant.App>
        </Ant.Layout>
      </Ant.ConfigProvider>
    </StyleProvider>
  ),
  css: (_, { dark }) => extractStyle(caches[dark ? 'dark' : 'light'], true),
};
